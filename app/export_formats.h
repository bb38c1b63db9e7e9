#pragma once

#include "core/print/report.h"
#include "widgets/render/panel_output.h"

#include <span>

// The one path to every exported file, for the window and the command line. All of it may run on a worker.
namespace phaselab {

struct ExportFormat {
    enum class Holds { Drawing, Data, Animation };

    std::string_view suffix;
    std::string_view name;
    Holds holds = Holds::Drawing;
    Expected<std::string> (*bytes)(const Figure& figure, const FileContext& context) = nullptr; ///< Of a picture.
};

std::span<const ExportFormat> exportFormats();

/// The format that the path's suffix names, in any case.
Expected<const ExportFormat*> formatFor(const std::string& path);

/// With the study, unless its style says otherwise, so marked that it draws this view's figure again.
FileContext contextFor(Study study, std::size_t view);

/// Writes the view's figure, its data, or the animation of its sweep, as the suffix says.
/// Returns what a solver left unfinished in a figure, in sentences.
Expected<std::vector<std::string>> exportFigure(const Study& study, std::size_t view, const std::string& path,
                                                Solver& solver);

/// The animation, or the frames, that `exportSweep` would write.
std::vector<std::string> filesOfSweep(const SweepSpec& sweep, const std::string& path);

/// Writes the sweep as an animation, or as frames name-01.pdf, name-02.pdf, …, and returns the files.
/// `progress` is told how many frames are done.
Expected<std::vector<std::string>> exportSweep(const Study& study, std::size_t view, const std::string& path,
                                               Solver& solver, const std::function<void(std::size_t)>& progress = {});

Expected<void> exportReport(const Study& study, ReportForm form, const std::string& path, Solver& solver);

} // namespace phaselab
