#include "core/views/preview.h"

#include "core/base/overloaded.h"
#include "core/views/layers/orbit_layer.h"

namespace phaselab {
namespace {

constexpr Colour previewColour{Ink::Highlight};

class OrbitPreview {
public:
    OrbitPreview(const Frame& frame, const Start& start) : values_(valuesOf(*frame.study.model, start)) {
        // Orbits under the pointer are never asked for twice, so they are kept out of the shared results.
        Results scratch;
        scratch.store(ExtentRequest{{{frame.study.model, frame.study.fittedTo}, frame.study.populations}},
                      Quality::Draft, std::make_shared<Extent>(frame.extent));
        Solver solver(scratch, Quality::Draft);
        Scene scene(frame.study, solver);
        past_ = scene.orbits(frame.study.values, {start}, Scene::Towards::Past);
        future_ = scene.orbits(frame.study.values, {start}, Scene::Towards::Future);
    }

    void operator()(const Picture& picture, Panel& panel) const {
        if (!picture.pointing)
            return;
        const Pointing& pointing = *picture.pointing;
        for (const Path& guide : pointing.guides ? pointing.guides(values_) : std::vector<Path>())
            addCurve(panel, guide, {previewColour.faded(0.4), 0.6, Dash::Dashed});
        addCurve(panel, orbitPath(past_->front(), panel, pointing.project), {previewColour.faded(0.25)});
        addCurve(panel, orbitPath(future_->front(), panel, pointing.project), {previewColour.faded(0.6)});
    }

private:
    State values_;
    OrbitsPtr past_;
    OrbitsPtr future_;
};

class InstantPreview {
public:
    InstantPreview(const Frame& frame, Instant instant) : frame_(frame), time_(instant.time) {}

    void operator()(const Picture& picture, Panel& panel) const {
        if (picture.overTime)
            addUpright(panel, time_, {previewColour.faded(0.6)});
        for (std::size_t index = 0; picture.pointing && index < frame_.orbits->size(); ++index) {
            const Trajectory& orbit = (*frame_.orbits)[index];
            State values = orbit.stateAt(time_);
            values.push_back(time_);
            if (time_ >= orbit.time(0) && time_ <= orbit.endTime())
                addMarker(panel, {picture.pointing->project(values), Shape::Filled, previewColour,
                                  index == frame_.startInFocus ? 3.2 : 1.6});
        }
    }

private:
    const Frame& frame_;
    double time_;
};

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

} // namespace

std::vector<std::vector<Item>> composePreview(const Frame& frame, const Pointed& pointed) {
    return std::visit(
        Overloaded{[&](const Start& start) { return overEachPicture(frame, OrbitPreview(frame, start)); },
                   [&](Instant instant) { return overEachPicture(frame, InstantPreview(frame, instant)); }},
        pointed);
}

} // namespace phaselab
