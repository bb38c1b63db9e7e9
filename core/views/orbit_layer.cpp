#include "core/views/orbit_layer.h"

#include "core/numeric/paths.h"
#include "core/views/markup.h"

namespace phaselab {

double valueAlong(const Trajectory& orbit, std::size_t node, double fraction, std::size_t input) {
    if (input < orbit.dimension())
        return orbit.value(node, fraction, input);
    return fraction > 0 ? std::lerp(orbit.time(node), orbit.time(node + 1), fraction) : orbit.time(node);
}

Path orbitPath(const Trajectory& orbit, const Panel& panel, const Chart& chart) {
    return sampleOrbit(orbit, panel, [&](std::size_t node, double fraction) {
        return Point{chart.horizontal.positionOf(valueAlong(orbit, node, fraction, chart.horizontal.input)),
                     chart.vertical.positionOf(valueAlong(orbit, node, fraction, chart.vertical.input))};
    });
}

const State& valuesAlong(const Trajectory& orbit, std::size_t node, double fraction, State& values) {
    values.resize(orbit.dimension() + 1);
    for (std::size_t input = 0; input < values.size(); ++input)
        values[input] = valueAlong(orbit, node, fraction, input);
    return values;
}

Path orbitPath(const Trajectory& orbit, const Panel& panel, const Projection& project) {
    State values;
    return sampleOrbit(orbit, panel, [&](std::size_t node, double fraction) {
        return project(valuesAlong(orbit, node, fraction, values));
    });
}

std::optional<Remark> markEnding(Panel& panel, const Trajectory& orbit, const Path& path, Quality quality) {
    const auto why = whyStopped(orbit);
    // A draft runs out of steps by design.
    if (!why || (quality == Quality::Draft && orbit.ending == Ending::OutOfSteps))
        return std::nullopt;
    const std::vector<Path> visible = clipped(path, panel.window().padded(-0.012));
    if (visible.empty())
        return std::nullopt;
    const Colour colour{Ink::Warning};
    addMarker(panel, {visible.back().back(), Shape::Cross, colour, 2.6});
    return Remark{visible.back().back(), words(toText(*why)), colour};
}

void addRemarks(LabelPlacer& labels, const std::vector<Remark>& remarks) {
    constexpr std::size_t mostRemarks = 3;
    for (const auto& [at, text, colour] : std::span(remarks).first(std::min(remarks.size(), mostRemarks)))
        labels.add(at, text, colour, 0.85, LabelPlacer::Need::IfClear);
}

State valuesOf(const Model& model, const Start& start) {
    State values = model.stateOf(start.coordinates);
    values.push_back(start.timeIn(model));
    return values;
}

void addStarts(Picture& picture, Scene& scene, const Projection& project, std::optional<std::size_t> only) {
    for (std::size_t index = 0; index < scene.starts().size(); ++index) {
        const Point at = project(valuesOf(scene.model, scene.starts()[index]));
        if (only.value_or(index) == index && !scene.faultOfStart(index) &&
            addMarker(picture.panel, {at, Shape::Square, scene.starts()[index].look.colour, 1.9}))
            picture.handles.push_back({Handle::Kind::Start, index, at});
    }
}

Stroke strokeOf(const OrbitLook& look) {
    const bool plain = look.colour == orbitStroke.colour && look.dash == Dash::Solid;
    return {look.colour, plain ? orbitStroke.width : 0.95, look.dash};
}

std::vector<LegendEntry> orbitLegend(Scene& scene) {
    std::vector<LegendEntry> legend;
    for (const Start& start : scene.study.starts)
        if (!start.look.label.empty())
            legend.push_back({authorText(scene, start.look.label), strokeOf(start.look)});
    return legend;
}

Stroke frozenStroke(std::size_t index) {
    // The first two colours are the nullclines'.
    return {seriesColour(index + 2), 0.9, seriesDash(index + 3)};
}

} // namespace phaselab
