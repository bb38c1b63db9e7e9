#include "core/study/foreign_files.h"

#include "core/base/mapped.h"
#include "core/exchange/latex_document.h"
#include "core/exchange/sbml/sbml_reader.h"
#include "core/exchange/scipy_writer.h"
#include "core/exchange/scripts/script_reader.h"
#include "core/exchange/xppaut/ode_reader.h"
#include "core/exchange/xppaut/ode_writer.h"
#include "core/language/limits.h"

namespace phaselab {
namespace {

const std::map<std::string_view, script::Tongue> tonguesBySuffix{
    {".m", script::Tongue::Matlab}, {".py", script::Tongue::Python}, {".r", script::Tongue::R}};

const std::map<std::string_view, const char*> unreadFormats{{".mlx", "MATLAB Live Script"},
                                                            {".slx", "Simulink"},
                                                            {".ipynb", "Jupyter"},
                                                            {".rmd", "R Markdown"},
                                                            {".jl", "Julia"},
                                                            {".nb", "Mathematica"},
                                                            {".mw", "Maple"},
                                                            {".sce", "Scilab"},
                                                            {".cellml", "CellML"},
                                                            {".cps", "COPASI"},
                                                            {".mmd", "Berkeley Madonna"},
                                                            {".docx", "Word"}};

std::vector<ViewSpec> viewsOf(const OdeImport& import) {
    const Model& model = *import.model;
    const std::vector<std::string>& axes = import.axes;
    if (axes.size() == 3)
        return {{SpaceView{{axes[0]}, {axes[1]}, {axes[2]}}}, {TimeView()}};
    if (axes.size() == 2)
        return {{PlaneView{{axes[0]}, {axes[1]}}}, {TimeView()}};
    ViewSpec time{TimeView{{joined(import.series, "; ")}}};
    if (import.seriesRange)
        time.zoom = Rectangle{{model.firstTime, model.firstTime + std::abs(*model.duration)}, *import.seriesRange};
    return {time, {PlaneView()}};
}

Diagnostic offerOfSystems(std::string_view document) {
    const auto systems = systemsOfDocument(document);
    if (!systems)
        return systems.error();
    if (systems->empty())
        return Diagnostic{message("no system of equations in time was found in this LaTeX document")};
    const auto offer = [&](const DocumentSystem& system) {
        return Fix{system.variables.empty()
                       ? message("Line %1: a system that needs mending", system.line)
                       : message("Line %1: the system in %2", system.line, joined(system.variables)),
                   {0, document.size()},
                   system.text};
    };
    const auto lines = mapped(*systems, [](const DocumentSystem& system) { return std::to_string(system.line); });
    return Diagnostic{
        .cause =
            lines.size() == 1
                ? message("this LaTeX document is no model, but has a system to take at line %1", lines[0])
                : message("this LaTeX document is no model, but has systems to choose from at lines %1", joined(lines)),
        .fixes = mapped(*systems, offer)};
}

} // namespace

Expected<ImportedStudy> studyOfOde(std::string_view text) {
    constexpr std::size_t mostPresets = 200;
    return readOde(text).map([&](OdeImport import) {
        Study study{.modelText = import.model->text, .model = import.model, .starts = {{import.model->starts.front()}}};
        study.views = viewsOf(import);
        import.sets.resize(std::min(import.sets.size(), mostPresets));
        for (auto& [name, values, start, duration] : import.sets) {
            std::erase_if(study.presets, [&, wanted = name](const Preset& one) { return one.name == wanted; });
            Preset& preset = study.presets.emplace_back(Preset{name, std::move(values), {}, {}, duration});
            if (!start.empty())
                preset.starts.emplace_back(Start{std::move(start)})
                    .coordinates.merge(Coordinates(import.model->starts.front()));
        }
        return ImportedStudy{std::move(study), std::move(import.warnings)};
    });
}

bool isForeignSuffix(std::string_view suffix) {
    return suffix == ".ode" || suffix == ".xml" || suffix == ".sbml" || tonguesBySuffix.contains(suffix) ||
           unreadFormats.contains(suffix);
}

Expected<void> checkIsRead(std::string_view suffix) {
    if (!unreadFormats.contains(suffix))
        return {};
    return refused(message(
        "the format of %1 is not read: paste the equations, or save them as a MATLAB, Python or R script, or as SBML",
        unreadFormats.at(suffix)));
}

Expected<ImportedStudy> importedStudy(std::string_view text, std::string_view suffix) {
    if (suffix == ".ode")
        return studyOfOde(text);
    return (tonguesBySuffix.contains(suffix) ? readScript(text, tonguesBySuffix.at(suffix)) : readSbml(text))
        .and_then([](TranslatedModel read) {
            return studyOf(read.model->text).map([&](Study study) {
                return ImportedStudy{std::move(study), std::move(read.warnings)};
            });
        });
}

std::optional<Diagnostic> explainForeignText(std::string_view text) {
    const std::optional<script::Tongue> tongue = tongueOf(text);
    // A thesis may list a script, and a script may hold some LaTeX.
    if (text.size() <= limits::modelBytes && isLatexDocument(text))
        if (Diagnostic offer = offerOfSystems(text); !offer.fixes.empty() || !tongue)
            return offer;
    if (text.size() > limits::modelBytes || (!tongue && !looksLikeOde(text)))
        return std::nullopt;
    const auto modelIn = [](const auto& read) { return read.model; };
    const auto model = tongue ? readScript(text, *tongue).map(modelIn) : readOde(text).map(modelIn);
    if (!model)
        return model.error();
    return Diagnostic{tongue ? message("this is a script: translate it, or open it as a file")
                             : message("this is XPPAUT’s language: translate it, or open it as an .ode file"),
                      Span(),
                      Place(),
                      {{message("Translate it"), {0, text.size()}, (*model)->text}}};
}

Expected<std::string> exportedModel(Scene& scene, std::string_view suffix) {
    if (suffix == ".model")
        return textWithChoices(scene.study);
    if (suffix != ".ode" && suffix != ".py")
        return refused(message("the suffix chooses the format: .model, .ode for XPPAUT, or .py for SciPy"));
    const auto focus = scene.startInFocus();
    if (!focus && suffix == ".py")
        return refused(message("the script follows an orbit, and there is no start"));
    const Start start = focus ? scene.starts()[*focus] : Start();
    const double first = start.timeIn(scene.model);
    const ExportedOrbit orbit{scene.model,
                              scene.study.values,
                              scene.model.stateOf(start.coordinates),
                              {first, first + scene.extent().duration}};
    return suffix == ".ode" ? writeOde(orbit) : writeScipy(orbit);
}

} // namespace phaselab
