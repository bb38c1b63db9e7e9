#include "core/analysis/basins.h"

#include "core/integrate/integrate.h"

#include <utility>

// Distances are fractions of the box.
namespace phaselab {
namespace {

double distanceTo(const std::vector<State>& outline, const State& point, const Box& box) {
    if (outline.size() > 1)
        return distanceToCurve(box, point, outline);
    double sum = 0;
    for (std::size_t i = 0; i < box.size(); ++i)
        sum += pointwise::square((point[i] - outline[0][i]) / box[i].width());
    return std::sqrt(sum);
}

/// A small part of the distance from an attractor to the nearest other equilibrium or cycle, which may bound its basin.
double reachOf(const Attractor& attractor, const Equilibria& equilibria, const Cycles& cycles, const Box& box,
               double most) {
    double nearest = infinity;
    const auto keepClearOf = [&](const State& point) {
        nearest = std::min(nearest, distanceTo(attractor.outline, point, box));
    };
    for (std::size_t index = 0; index < equilibria.isolated.size(); ++index)
        if (attractor.isCycle() || index != attractor.index)
            keepClearOf(equilibria.isolated[index].state);
    for (std::size_t index = 0; index < cycles.isolated.size(); ++index)
        if (!attractor.isCycle() || index != attractor.index)
            std::ranges::for_each(cycles.isolated[index].outline(), keepClearOf);
    // A polyline strays this far from its cycle.
    return std::max(std::min(nearest / 8, most), attractor.isCycle() ? 2e-4 : 0);
}

} // namespace

double Basins::shareOf(std::size_t attractor) const {
    return static_cast<double>(std::ranges::count(destinations, attractor)) / static_cast<double>(destinations.size());
}

Basins findBasins(const System& system, const Equilibria& equilibria, const Cycles& cycles, std::vector<State> starts,
                  const Box& box, double duration, Quality quality, const std::stop_token& stop) {
    constexpr std::size_t batchSize = 2048;
    const bool draft = quality == Quality::Draft;
    Basins basins{.destinations = std::vector(starts.size(), Basins::none)};
    for (std::size_t index = 0; index < equilibria.isolated.size(); ++index)
        if (equilibria.isolated[index].linear.stability == Stability::Stable)
            basins.attractors.push_back({index, {equilibria.isolated[index].state}});
    for (std::size_t index = 0; index < cycles.isolated.size(); ++index)
        if (cycles.isolated[index].stability() == Stability::Stable)
            basins.attractors.push_back({index, cycles.isolated[index].outline()});
    std::vector<double> reaches;
    reaches.reserve(basins.attractors.size());
    for (const Attractor& attractor : basins.attractors)
        reaches.push_back(reachOf(attractor, equilibria, cycles, box, draft ? 0.03 : 0.003));
    const auto attractorAt = [&](const State& state) {
        for (std::size_t k = 0; k < reaches.size(); ++k)
            if (distanceTo(basins.attractors[k].outline, state, box) < reaches[k])
                return k;
        return Basins::none;
    };

    IntegrationOptions options{
        .relativeTolerance = draft ? 1e-3 : 1e-5, .mostSteps = draft ? 150U : 3000U, .keep = Keep::Ends, .bounds = box};
    options.absoluteTolerance = 1e-2 * options.relativeTolerance * std::ranges::min(box, {}, &Range::width).width();
    for (Range& range : *options.bounds)
        range = range.padded(1000);
    for (std::size_t first = 0; first < starts.size() && !reaches.empty() && !stop.stop_requested();
         first += batchSize) {
        std::vector<std::size_t> open(std::min(batchSize, starts.size() - first));
        std::iota(open.begin(), open.end(), first);
        for (int round = 0; round < (draft ? 3 : 8) && !open.empty(); ++round) {
            std::vector<InitialValue> legs;
            legs.reserve(open.size());
            for (const std::size_t k : open)
                legs.push_back({std::move(starts[k]), 0, std::ldexp(duration, round - 2)});
            const std::vector<Trajectory> orbits = integrate(system, legs, options, stop);
            auto orbit = orbits.begin();
            for (const std::size_t k : std::exchange(open, {})) {
                starts[k] = orbit->endState();
                basins.destinations[k] = attractorAt(starts[k]);
                if (basins.destinations[k] == Basins::none && orbit->ending == Ending::Finished)
                    open.push_back(k);
                ++orbit;
            }
        }
    }
    return basins;
}

} // namespace phaselab
