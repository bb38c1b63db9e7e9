#include "core/views/layers/space_box.h"

#include "core/figure/drawing.h"
#include "core/figure/ticks.h"
#include "core/views/layers/legends.h"

namespace phaselab {
namespace {

CubePoint with(CubePoint point, std::size_t axis, double coordinate) {
    point[axis] = coordinate;
    return point;
}

/// The middle of the edge that carries an axis's ticks: at the floor's front, or upright on the left.
CubePoint labelledEdge(const Camera& camera, std::size_t axis) {
    if (axis < 2)
        return with({0, 0, camera.farSide(2)}, 1 - axis, -camera.farSide(1 - axis));
    const CubePoint one{camera.farSide(0), -camera.farSide(1), 0};
    return camera.project(one).x < 0 ? one : CubePoint{-one[0], -one[1], 0};
}

void addLabelsAlong(Panel& panel, const Camera& camera, std::size_t axis, const std::vector<Tick>& ticks,
                    const MathText& name) {
    const double em = panel.canvas.fontSize;
    const CubePoint middle = labelledEdge(camera, axis);
    const Point along = camera.project(with({}, axis, 1));
    Point outward = unit(perpendicular(along));
    outward = dot(outward, camera.project(middle)) < 0 ? -1 * outward : outward;
    // An axis seen end-on has no room for labels.
    if (length(along) * panel.scale().x < 1.2 * em)
        return;
    const double reach = std::max(std::abs(outward.x), std::abs(outward.y));
    const Point anchor{(1 - outward.x / reach) / 2, (1 - outward.y / reach) / 2};
    double widest = 0;
    const auto add = [&](const Label& label) {
        if (panel.window().contains(label.at))
            panel.items.emplace_back(label);
    };
    for (const auto& [value, text] : ticks) {
        const double coordinate = 2 * camera.range(axis).fractionOf(value) - 1;
        const Point at = camera.project(with(middle, axis, coordinate));
        addCurve(panel, {at, panel.fromCanvas(panel.toCanvas(at) + 3 * outward)}, {{Ink::Muted}, 0.6});
        widest = std::max(widest, estimatedWidth(text, 0.8 * em));
        // Where two labelled edges meet, one of them gives way.
        const bool sharedCorner =
            axis == 2 ? coordinate * camera.farSide(2) > 0.9 : axis == 1 && coordinate * camera.farSide(1) < -0.9;
        if (!sharedCorner)
            add({at, 4.5 * outward, anchor, text, {}, 0.8});
    }
    const double clearance = 8 + std::abs(outward.x) * (widest + 0.35 * em) + std::abs(outward.y) * 0.8 * em;
    add({camera.project(middle), clearance * outward, anchor, name});
}

} // namespace

void addSpaceBox(Panel& panel, const Camera& camera, const Model& model, const std::array<AxisDressing, 3>& dressings) {
    const CubePoint farCorner{camera.farSide(0), camera.farSide(1), camera.farSide(2)};
    // A line round the two far walls that run along the axis, at one of its coordinates.
    const auto belt = [&](std::size_t axis, double coordinate) {
        const CubePoint bend = with(farCorner, axis, coordinate);
        const auto end = [&](std::size_t other) { return camera.project(with(bend, other % 3, -bend[other % 3])); };
        return Path{end(axis + 1), camera.project(bend), end(axis + 2)};
    };
    std::array<std::vector<Tick>, 3> ticks;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const double room = 2 * length(camera.project(with({}, axis, 1))) * panel.scale().x;
        const Range range = camera.range(axis);
        const double em = panel.canvas.fontSize;
        ticks[axis] = dressedTicks({.range = range, .ticks = ticksFor(range, false, std::min(room / (2.6 * em), 6.0))},
                                   dressings[axis], [&](const MathText&) { return 1.8 * em * range.width() / room; });
        for (const Tick& tick : ticks[axis])
            addCurve(panel, belt(axis, 2 * camera.range(axis).fractionOf(tick.position) - 1),
                     {Colour{Ink::Field}.faded(0.55), 0.5});
    }
    for (std::size_t axis = 0; axis < 3; ++axis) {
        addCurve(panel, belt(axis, farCorner[axis]), {{Ink::Field}, 0.6});
        addCurve(panel, belt(axis, -farCorner[axis]), {{Ink::Muted}, 0.6});
        const MathText name = dressings[axis].title.value_or(inputName(model, camera.variable(axis)));
        addLabelsAlong(panel, camera, axis, ticks[axis],
                       dressings[axis].numbered ? withFactor(name, camera.range(axis)) : name);
    }
}

} // namespace phaselab
