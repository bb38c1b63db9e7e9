#include "core/views/preview.h"

#include "core/views/layers/orbit_layer.h"

namespace phaselab {
namespace {

constexpr Colour previewColour{Ink::Highlight};

template <class Draw>
std::vector<std::vector<Item>> overEachPicture(const Frame& frame, const Draw& draw) {
    std::vector<std::vector<Item>> previews;
    for (const Picture& picture : frame.pictures) {
        Panel panel{picture.panel.canvas, picture.panel.frame, picture.panel.horizontal, picture.panel.vertical};
        draw(picture, panel);
        previews.push_back(std::move(panel.items));
    }
    return previews;
}

std::vector<std::vector<Item>> previewOf(const Frame& frame, const Start& start) {
    // Orbits under the pointer are never asked for twice, so they are kept out of the shared results.
    Results scratch;
    scratch.store(ExtentRequest{{{frame.study.model, frame.study.fittedTo}, frame.study.populations}}, Quality::Draft,
                  std::make_shared<Extent>(frame.extent));
    Solver solver(scratch, Quality::Draft);
    Scene scene(frame.study, solver);
    const OrbitsPtr past = scene.orbits(frame.study.values, {start}, Scene::Towards::Past);
    const OrbitsPtr future = scene.orbits(frame.study.values, {start}, Scene::Towards::Future);
    return overEachPicture(frame, [&](const Picture& picture, Panel& panel) {
        if (!picture.pointing)
            return;
        const Pointing& pointing = *picture.pointing;
        for (const Path& guide : pointing.guides ? pointing.guides(valuesOf(scene.model, start)) : std::vector<Path>())
            addCurve(panel, guide, {previewColour.faded(0.4), 0.6, Dash::Dashed});
        addCurve(panel, orbitPath(past->front(), panel, pointing.project), {previewColour.faded(0.25)});
        addCurve(panel, orbitPath(future->front(), panel, pointing.project), {previewColour.faded(0.6)});
    });
}

std::vector<std::vector<Item>> previewOf(const Frame& frame, Instant instant) {
    return overEachPicture(frame, [&, time = instant.time](const Picture& picture, Panel& panel) {
        if (picture.overTime)
            addUpright(panel, time, {previewColour.faded(0.6)});
        for (std::size_t index = 0; picture.pointing && index < frame.orbits->size(); ++index) {
            const Trajectory& orbit = (*frame.orbits)[index];
            State values = orbit.stateAt(time);
            values.push_back(time);
            if (time >= orbit.time(0) && time <= orbit.endTime())
                addMarker(panel, {picture.pointing->project(values), Shape::Filled, previewColour,
                                  index == frame.startInFocus ? 3.2 : 1.6});
        }
    });
}

} // namespace

std::vector<std::vector<Item>> composePreview(const Frame& frame, const Pointed& pointed) {
    return std::visit([&](const auto& one) { return previewOf(frame, one); }, pointed);
}

} // namespace phaselab
