#include "app/export_formats.h"

#include "app/own_files.h"
#include "core/figure/tikz.h"
#include "core/print/figure_plan.h"
#include "core/print/printed_figure.h"
#include "core/study/study_file.h"
#include "widgets/render/gif_writer.h"
#include "widgets/translation.h"

namespace phaselab {
namespace {

using enum ExportFormat::Holds;
using Bytes = Expected<std::string>;

constexpr auto formats = std::to_array<ExportFormat>({
    {".pdf", "PDF", Drawing,
     [](const Figure& figure, const FileContext& context) -> Bytes { return pdfBytes(figure, context); }},
    {".svg", "SVG", Drawing,
     [](const Figure& figure, const FileContext& context) -> Bytes { return svgBytes(figure, context); }},
    {".png", "PNG", Drawing, pngBytes},
    {".tex", "TikZ", Drawing, [](const Figure& figure, const FileContext&) -> Bytes { return tikzOf(figure); }},
    {".csv", "CSV", Data},
    {".gif", "GIF", Animation},
});

std::string framePath(const std::string& path, std::size_t number, std::size_t count) {
    const std::string digits = std::to_string(number);
    const std::string padding(std::to_string(count).size() - digits.size(), '0');
    return std::string(path).insert(path.size() - suffixOf(path).size(), '-' + padding + digits);
}

} // namespace

std::span<const ExportFormat> exportFormats() {
    return formats;
}

Expected<const ExportFormat*> formatFor(const std::string& path) {
    std::vector<std::string> suffixes;
    for (const ExportFormat& format : formats) {
        if (suffixOf(path) == format.suffix)
            return &format;
        suffixes.emplace_back(format.suffix);
    }
    return refused(message("the file's name must end in one of %1", joined(suffixes)));
}

FileContext contextFor(Study study, std::size_t view) {
    markExported(study, view);
    return {study.model->title, study.print.carriesStudy ? writeStudy(study) : "", study.print.dotsPerInch};
}

Expected<std::vector<std::string>> exportFigure(const Study& study, std::size_t view, const std::string& path,
                                                Solver& solver) {
    return catchRefusal({}, [&] {
        const ExportFormat& format = *orRefuse(formatFor(path));
        if (format.holds == Animation) {
            orRefuse(exportSweep(study, view, path, solver));
        } else if (format.holds == Data) {
            const Translation english({});
            orRefuse(writeExport(path, orRefuse(figureData(study, view, solver))
                                           .csv(study.print.decimalComma ? DecimalMark::Comma : DecimalMark::Point)));
        } else {
            const Translation translation = translationFor(study.print);
            const PrintedFigure printed = orRefuse(composeFigure(study, view, solver));
            orRefuse(writeExport(path, orRefuse(format.bytes(printed.figure, contextFor(study, view)))));
            return printed.unfinished;
        }
        return std::vector<std::string>();
    });
}

std::vector<std::string> filesOfSweep(const SweepSpec& sweep, const std::string& path) {
    if (const auto format = formatFor(path); !format || (*format)->holds != Drawing)
        return {path};
    std::vector<std::string> frames;
    for (std::size_t number = 1; number <= sweep.frames; ++number)
        frames.push_back(framePath(path, number, sweep.frames));
    return frames;
}

Expected<std::vector<std::string>> exportSweep(const Study& study, std::size_t view, const std::string& path,
                                               Solver& solver, const std::function<void(std::size_t)>& progress) {
    constexpr double pauseAtEnds = 1;
    return catchRefusal({}, [&] {
        const ExportFormat& format = *orRefuse(formatFor(path));
        if (format.holds == Data)
            refuse(
                message("a sweep is written as pictures or as a .gif; for its numbers, export a bifurcation diagram"));
        const SweepSpec& sweep = study.views[view].figure.sweep;
        const FileContext context = contextFor(study, view);
        const Translation translation = translationFor(study.print);
        GifWriter animation;
        std::vector<std::string> files;
        std::size_t done = 0;
        orRefuse(composeSweep(study, view, solver, [&](const Figure& figure) {
            const bool atEnd = ++done == 1 || done == sweep.frames;
            if (format.holds == Animation)
                animation.add(orRefuse(printImage(figure, context.dotsPerInch)),
                              std::max(1 / sweep.framesPerSecond, atEnd ? pauseAtEnds : 0));
            else
                orRefuse(writeExport(files.emplace_back(framePath(path, done, sweep.frames)),
                                     orRefuse(format.bytes(figure, context))));
            if (progress)
                progress(done);
        }));
        if (format.holds == Animation)
            orRefuse(writeExport(files.emplace_back(path), std::move(animation).finish()));
        return files;
    });
}

Expected<void> exportReport(const Study& study, ReportForm form, const std::string& path, Solver& solver) {
    if (suffixOf(path) != ".tex")
        return refused(message("the file's name must end in .tex"));
    const Translation translation = translationFor(study.print);
    Scene scene(study, solver);
    return reportOf(scene, form, "phaselab " PHASELAB_VERSION).and_then([&](const std::string& latex) {
        return writeExport(path, latex);
    });
}

} // namespace phaselab
