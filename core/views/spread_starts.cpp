#include "core/views/spread_starts.h"

#include "core/numeric/paths.h"
#include "core/views/layers/orbit_layer.h"

namespace phaselab {
namespace {

struct Candidate {
    Start start;
    Point at; ///< On the canvas.
    double clearance = 0;
};

std::vector<Candidate> candidatesIn(Scene& scene, const Picture& picture) {
    constexpr int perSide = 28;
    const Panel& panel = picture.panel;
    std::vector<Candidate> candidates;
    std::vector<Candidate> meaningless;
    for (int row = 0; row < perSide; ++row)
        for (int column = 0; column < perSide; ++column) {
            const Point fraction{(column + 0.5) / perSide, (row + 0.5) / perSide};
            const auto start = startAt(scene.model, picture, panel.window().padded(-0.04).at(fraction));
            if (!start)
                continue;
            const State values = valuesOf(scene.model, *start);
            const bool negative =
                scene.equilibria().populations && std::ranges::min(scene.model.stateOf(start->coordinates)) < 0;
            (negative ? meaningless : candidates)
                .push_back({*start, panel.toCanvas(picture.pointing->project(values)),
                            1e4 - length(fraction - Point{0.6, 0.6})});
        }
    return candidates.empty() ? meaningless : candidates;
}

} // namespace

std::optional<Start> startAt(const Model& model, const Picture& picture, Point point) {
    const auto values = picture.pointing ? picture.pointing->place(picture.pointing->base, point) : std::nullopt;
    return values ? std::optional(Start{model.coordinatesOf(*values), values->back()}) : std::nullopt;
}

Start movedStart(const Model& model, const Pointing::Placement& place, Start start, Point point) {
    const State before = valuesOf(model, start);
    const State after = place(before, point).value_or(before);
    for (std::size_t i = 0; i < model.dimension(); ++i)
        if (after[i] != before[i]) {
            start.coordinates[model.variables[i].key] = after[i];
            start.formulas.erase(model.variables[i].key);
        }
    start.time = after.back();
    return start;
}

std::vector<Start> spreadStarts(Scene& scene, const Picture& picture) {
    constexpr std::size_t mostStarts = 24;
    if (!picture.pointing)
        return {};
    const Panel& panel = picture.panel;
    const double wantedGap = std::min(panel.frame.x.width(), panel.frame.y.width()) / 16;
    std::vector<Candidate> candidates = candidatesIn(scene, picture);
    const auto keepClearOf = [&](const std::vector<Start>& starts) {
        for (const Scene::Towards direction : {Scene::Towards::Future, Scene::Towards::Past}) {
            const OrbitsPtr orbits = scene.orbits(scene.study.values, starts, direction);
            for (const Trajectory& orbit : *orbits)
                for (const Path& part : clipped(orbitPath(orbit, panel, picture.pointing->project), panel.window())) {
                    Path path = simplified(part, panel.scale(), 2);
                    std::ranges::transform(path, path.begin(), [&](Point point) { return panel.toCanvas(point); });
                    for (std::size_t i = 1; i < path.size(); ++i)
                        for (auto& [start, at, clearance] : candidates)
                            clearance = std::min(clearance, distanceToSegment(at, path[i - 1], path[i]));
                }
        }
        std::erase_if(candidates, [&](const Candidate& one) { return one.clearance < wantedGap; });
    };

    keepClearOf(scene.starts());
    std::vector<Start> added;
    while (!candidates.empty() && added.size() < mostStarts) {
        const auto widest = std::ranges::max_element(candidates, {}, &Candidate::clearance);
        added.push_back(widest->start);
        const Point chosen = widest->at;
        for (auto& [start, at, clearance] : candidates)
            clearance = std::min(clearance, length(at - chosen));
        keepClearOf({added.back()});
    }
    return added;
}

} // namespace phaselab
