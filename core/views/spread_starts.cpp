#include "core/views/spread_starts.h"

#include "core/base/number_text.h"
#include "core/numeric/paths.h"
#include "core/views/orbit_layer.h"

namespace phaselab {
namespace {

/// The simplest value within half a pixel or so of the position, so that a click on an axis lands on it.
double simplestNear(Chart::Direction direction, double position, double pointsPerUnit) {
    const double reach = 0.4 / pointsPerUnit;
    return simplestBetween(direction.valueAt(position - reach), direction.valueAt(position + reach));
}

struct Candidate {
    Point at; ///< On the canvas.
    double clearance = 0;
};

std::vector<Candidate> candidatesIn(Scene& scene, const Picture& picture, const Chart& chart) {
    constexpr int perSide = 28;
    const Panel& panel = picture.panel;
    const bool populations = scene.equilibria().populations;
    std::vector<Candidate> candidates;
    for (int row = 0; row < perSide; ++row)
        for (int column = 0; column < perSide; ++column) {
            const Point fraction{(column + 0.5) / perSide, (row + 0.5) / perSide};
            const Point at = panel.frame.padded(-0.04).at(fraction);
            // A population's orbits matter where it is positive, unless the picture shows mostly the rest.
            const bool meaningless = populations && std::ranges::min(chart.valuesAt(panel.fromCanvas(at))) < 0 &&
                                     std::ranges::min(chart.valuesAt(panel.window().at({0.6, 0.6}))) >= 0;
            if (!meaningless)
                candidates.push_back({at, 1e4 - length(fraction - Point{0.6, 0.6})});
        }
    return candidates;
}

} // namespace

Start startAt(const Model& model, const Picture& picture, Point point) {
    return picture.chart ? movedStart(model, picture, {model.coordinatesOf(picture.chart->slice)}, point) : Start();
}

Start movedStart(const Model& model, const Picture& picture, const Start& start, Point point) {
    if (!picture.chart)
        return start;
    const Chart& chart = *picture.chart;
    State values = model.stateOf(start.coordinates);
    values.push_back(start.time);
    values[chart.horizontal.input] = simplestNear(chart.horizontal, point.x, picture.panel.scale().x);
    values[chart.vertical.input] = simplestNear(chart.vertical, point.y, picture.panel.scale().y);
    return {model.coordinatesOf(values), values.back()};
}

std::vector<Start> spreadStarts(Scene& scene, const Picture& picture) {
    constexpr std::size_t mostStarts = 24;
    if (!picture.chart)
        return {};
    const Panel& panel = picture.panel;
    const Chart& chart = *picture.chart;
    const double wantedGap = std::min(panel.frame.x.width(), panel.frame.y.width()) / 16;
    std::vector<Candidate> candidates = candidatesIn(scene, picture, chart);
    const auto keepClearOf = [&](const std::vector<Start>& starts) {
        for (const Scene::Towards direction : {Scene::Towards::Future, Scene::Towards::Past}) {
            const OrbitsPtr orbits = scene.orbits(scene.study.values, starts, direction);
            for (const Trajectory& orbit : *orbits)
                for (const Path& part : clipped(orbitPath(orbit, panel, chart), panel.window())) {
                    Path path = simplified(part, panel.scale(), 2);
                    std::ranges::transform(path, path.begin(), [&](Point point) { return panel.toCanvas(point); });
                    for (std::size_t i = 1; i < path.size(); ++i)
                        for (auto& [at, clearance] : candidates)
                            clearance = std::min(clearance, distanceToSegment(at, path[i - 1], path[i]));
                }
        }
        std::erase_if(candidates, [&](const Candidate& one) { return one.clearance < wantedGap; });
    };

    keepClearOf(scene.study.starts);
    std::vector<Start> added;
    while (!candidates.empty() && added.size() < mostStarts) {
        const auto widest = std::ranges::max_element(candidates, {}, &Candidate::clearance);
        added.push_back(startAt(scene.model, picture, panel.fromCanvas(widest->at)));
        const Point chosen = widest->at;
        for (auto& [at, clearance] : candidates)
            clearance = std::min(clearance, length(at - chosen));
        keepClearOf({added.back()});
    }
    return added;
}

} // namespace phaselab
