#include "core/views/frame.h"

#include "core/views/orbit_layer.h"
#include "core/views/plane_view.h"

namespace phaselab {

Picture composePicture(Scene& scene, const ViewSpec& view, Canvas canvas) {
    constexpr double draftTolerance = 0.2;
    if (scene.solver.isDraft())
        canvas.tolerance = draftTolerance;
    return std::visit([&](const auto& kind) { return composeView(scene, kind, view.zoom, canvas); }, view.kind);
}

Frame composeFrame(const Study& study, const std::vector<Canvas>& canvases, Solver& solver) {
    Scene scene(study, solver);
    Frame frame{study, solver.quality(), scene.extent, scene.equilibria()};
    const OrbitsPtr orbits = scene.orbits();
    for (const Trajectory& orbit : *orbits)
        frame.orbitNotes.push_back(solver.isDraft() && orbit.ending == Ending::OutOfSteps ? std::nullopt
                                                                                          : whyStopped(orbit));
    for (std::size_t index = 0; index < study.views.size(); ++index)
        frame.pictures.push_back(
            composePicture(scene, study.views[index], index < canvases.size() ? canvases[index] : Canvas()));
    return frame;
}

void learnFrom(const Frame& frame, Study& study) {
    const std::vector<EquilibriumName>& seen = frame.equilibria.remembered;
    const auto isSeen = [&](const EquilibriumName& one) {
        return std::ranges::find(seen, one.name, &EquilibriumName::name) != seen.end();
    };
    if (study.model == frame.study.model && std::ranges::all_of(study.names, isSeen))
        study.names = seen;
}

std::vector<std::vector<Item>> composePreview(const Frame& frame, const Start& start, Solver& solver) {
    Scene scene(frame.study, solver);
    std::vector<std::vector<Item>> previews;
    for (const Picture& picture : frame.pictures) {
        Panel panel{picture.panel.canvas, picture.panel.frame, picture.panel.horizontal, picture.panel.vertical};
        for (const auto& [direction, strength] : {std::pair{Scene::Towards::Past, 0.25}, {Scene::Towards::Future, 0.6}})
            if (picture.chart)
                addCurve(
                    panel,
                    orbitPath(scene.orbits(frame.study.values, {start}, direction)->front(), panel, *picture.chart),
                    {Colour{Ink::Highlight}.faded(strength)});
        previews.push_back(std::move(panel.items));
    }
    return previews;
}

} // namespace phaselab
