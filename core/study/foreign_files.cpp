#include "core/study/foreign_files.h"

#include "core/exchange/matlab/matlab_reader.h"
#include "core/exchange/scipy_writer.h"
#include "core/exchange/xppaut/ode_reader.h"
#include "core/exchange/xppaut/ode_writer.h"
#include "core/language/limits.h"

namespace phaselab {
namespace {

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

Expected<ImportedStudy> studyOfMatlab(std::string_view text) {
    return readMatlab(text).and_then([](const ModelPtr& model) { return studyOf(model->text); }).map([](Study study) {
        return ImportedStudy{std::move(study)};
    });
}

std::optional<Diagnostic> explainForeignText(std::string_view text) {
    const bool isMatlab = looksLikeMatlab(text);
    if (text.size() > limits::modelBytes || (!isMatlab && !looksLikeOde(text)))
        return std::nullopt;
    const auto model =
        isMatlab ? readMatlab(text) : readOde(text).map([](const OdeImport& import) { return import.model; });
    if (!model)
        return model.error();
    return Diagnostic{isMatlab ? message("this is a MATLAB script: translate it, or open it as a .m file")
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
