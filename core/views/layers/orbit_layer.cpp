#include "core/views/layers/orbit_layer.h"

#include "core/base/parallel.h"
#include "core/numeric/paths.h"
#include "core/views/markup.h"

namespace phaselab {
namespace {

/// A draft runs out of steps by design.
bool endsEarly(const Trajectory& orbit, Quality quality) {
    return (quality == Quality::Final || orbit.ending != Ending::OutOfSteps) && whyStopped(orbit);
}

/// The orbit as a smooth path. `append(path, node)` adds the step from `node`, and `pointAt(node)` is its beginning.
template <class PointAt, class Append>
Path sampleOrbit(const Trajectory& orbit, const PointAt& pointAt, const Append& append, RetraceFilter* filter) {
    if (orbit.size() < 2 || orbit.endTime() == orbit.time(0))
        return {};
    Path path;
    path.reserve(3 * orbit.size());
    path.push_back(pointAt(0));
    for (std::size_t node = 0; node + 1 < orbit.size(); ++node) {
        if (orbit.isPolygonal())
            path.push_back(pointAt(node + 1));
        else
            append(path, node);
    }
    if (filter != nullptr)
        filter->tread(path);
    return path;
}

} // namespace

Crowd::Crowd(const Panel& panel, std::size_t orbits, Quality quality) : quality_(quality) {
    if (orbits >= (quality == Quality::Draft ? 10 : 200))
        filter_.emplace(panel, quality == Quality::Draft && orbits >= 300 ? 7 : 4);
}

RetraceFilter* Crowd::filterFor(const Trajectory& orbit, const OrbitLook& look) {
    return filter_ && strokeOf(look) == orbitStroke && !endsEarly(orbit, quality_) ? &*filter_ : nullptr;
}

Path orbitPath(const Trajectory& orbit, const Panel& panel, const Chart& chart, RetraceFilter* filter) {
    const auto project = [&](std::size_t node, double fraction) {
        return Point{chart.horizontal.positionOf(valueAlong(orbit, node, fraction, chart.horizontal.input)),
                     chart.vertical.positionOf(valueAlong(orbit, node, fraction, chart.vertical.input))};
    };
    const bool isLinear = std::ranges::all_of(std::array{chart.horizontal, chart.vertical}, [&](Chart::Direction one) {
        return one.input < orbit.dimension() && !one.logarithmic;
    });
    const auto append = [&](Path& path, std::size_t node) {
        if (!isLinear || !orbit.isPlain(node))
            return appendStep(
                path, panel, [&](double fraction) { return project(node, fraction); }, filter);
        const auto horner = [](const std::array<double, 5>& c, double s) {
            return c[0] + s * (c[1] + s * (c[2] + s * (c[3] + s * c[4])));
        };
        const auto x = orbit.polynomial(node, chart.horizontal.input);
        const auto y = orbit.polynomial(node, chart.vertical.input);
        appendStep(
            path, panel,
            [&](double fraction) {
                return Point{horner(x, fraction), horner(y, fraction)};
            },
            filter);
    };
    return sampleOrbit(
        orbit, [&](std::size_t node) { return project(node, 0); }, append, filter);
}

std::vector<Path> orbitPaths(const std::vector<Trajectory>& orbits, const std::vector<Start>& starts,
                             const Panel& panel, const Chart& chart, Quality quality) {
    // The leaders tread the busiest ground. The rest follow in two files, which do not see each other's steps.
    constexpr std::size_t fewestLeaders = 200;
    const std::size_t leaders = std::min(std::max(fewestLeaders, orbits.size() / 4), orbits.size());
    std::vector<Path> paths(orbits.size());
    const auto walk = [&](Crowd& crowd, std::size_t k) {
        paths[k] = orbitPath(orbits[k], panel, chart, crowd.filterFor(orbits[k], starts[k].look));
    };
    Crowd leading(panel, orbits.size(), quality);
    for (std::size_t k = 0; k < leaders; ++k)
        walk(leading, k);
    forEachInParallel(leaders < orbits.size() ? 2 : 0, [&](std::size_t file) {
        Crowd following = leading;
        for (std::size_t k = leaders + file; k < orbits.size(); k += 2)
            walk(following, k);
    });
    return paths;
}

const State& valuesAlong(const Trajectory& orbit, std::size_t node, double fraction, State& values) {
    values.resize(orbit.dimension() + 1);
    for (std::size_t input = 0; input < values.size(); ++input)
        values[input] = valueAlong(orbit, node, fraction, input);
    return values;
}

Path orbitPath(const Trajectory& orbit, const Panel& panel, const Projection& project, RetraceFilter* filter) {
    State values;
    const auto projectStep = [&](std::size_t node, double fraction) {
        return project(valuesAlong(orbit, node, fraction, values));
    };
    const auto append = [&](Path& path, std::size_t node) {
        appendStep(
            path, panel, [&](double fraction) { return projectStep(node, fraction); }, filter);
    };
    return sampleOrbit(
        orbit, [&](std::size_t node) { return projectStep(node, 0); }, append, filter);
}

std::optional<Remark> markEnding(Panel& panel, const Trajectory& orbit, const Path& path, Quality quality) {
    if (!endsEarly(orbit, quality))
        return std::nullopt;
    const std::vector<Path> visible = clipped(path, panel.window().padded(-0.012));
    if (visible.empty())
        return std::nullopt;
    const Colour colour{Ink::Warning};
    addMarker(panel, {visible.back().back(), Shape::Cross, colour, 2.6});
    return Remark{visible.back().back(), words(toText(*whyStopped(orbit))), colour};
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
