#pragma once

#include "core/base/diagnostic.h"
#include "core/figure/panel.h"

#include <filesystem>
#include <span>

namespace phaselab {

struct ExportSettings {
    std::string title;
    double dotsPerInch = 300;
};

/// A row of the table that both the window and the command line export from.
struct ExportFormat {
    std::string_view suffix;
    std::string_view name;
    Expected<std::string> (*bytes)(const Panel& panel, const ExportSettings& settings);
};

std::span<const ExportFormat> exportFormats();

/// The format that the path's suffix names, in any case.
Expected<const ExportFormat*> formatFor(const std::filesystem::path& path);

Expected<void> exportPanel(const Panel& panel, const std::filesystem::path& path, const ExportSettings& settings);

} // namespace phaselab
