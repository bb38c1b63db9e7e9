#include "app/export_formats.h"

#include "core/base/files.h"
#include "core/base/unicode.h"
#include "widgets/panel_output.h"

namespace phaselab {
namespace {

constexpr auto formats = std::to_array<ExportFormat>({
    {".pdf", "PDF",
     [](const Panel& panel, const ExportSettings& settings) -> Expected<std::string> {
         return pdfBytes(panel, settings.title);
     }},
    {".png", "PNG",
     [](const Panel& panel, const ExportSettings& settings) { return pngBytes(panel, settings.dotsPerInch); }},
});

} // namespace

std::span<const ExportFormat> exportFormats() {
    return formats;
}

Expected<const ExportFormat*> formatFor(const std::filesystem::path& path) {
    std::vector<std::string> suffixes;
    for (const ExportFormat& format : formats) {
        if (asciiLowerCase(path.extension().string()) == format.suffix)
            return &format;
        suffixes.emplace_back(format.suffix);
    }
    return refused(message("the file's name must end in one of %1", joined(suffixes)));
}

Expected<void> exportPanel(const Panel& panel, const std::filesystem::path& path, const ExportSettings& settings) {
    return formatFor(path)
        .and_then([&](const ExportFormat* format) { return format->bytes(panel, settings); })
        .and_then([&](const std::string& bytes) { return writeFile(path, bytes); });
}

} // namespace phaselab
