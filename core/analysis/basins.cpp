#include "core/analysis/basins.h"

#include "core/base/parallel.h"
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

/// The points within reach of an attractor. Its outline is cut into stretches, each in a box that rules most points
/// out.
class Catchment {
public:
    Catchment(const std::vector<State>& outline, double reach, const Box& box) : reach_(reach), box_(box) {
        constexpr std::size_t sides = 12;
        for (std::size_t first = 0; first == 0 || first + 1 < outline.size(); first += sides) {
            const auto points = std::span(outline).subspan(first, std::min(sides + 1, outline.size() - first));
            Piece& piece = pieces_.emplace_back(Piece{{points.begin(), points.end()}});
            for (std::size_t i = 0; i < box.size(); ++i) {
                const auto [low, high] = std::ranges::minmax(points, {}, [i](const State& point) { return point[i]; });
                piece.near.push_back({low[i] - reach * box[i].width(), high[i] + reach * box[i].width()});
            }
        }
    }

    [[nodiscard]] bool holds(const State& point) const {
        return std::ranges::any_of(pieces_, [&](const Piece& piece) {
            return contains(piece.near, point) && distanceTo(piece.points, point, box_) < reach_;
        });
    }

private:
    struct Piece {
        std::vector<State> points;
        Box near;
    };

    std::vector<Piece> pieces_;
    double reach_;
    const Box& box_;
};

} // namespace

double Basins::shareOf(std::size_t attractor) const {
    return static_cast<double>(std::ranges::count(destinations, attractor)) / static_cast<double>(destinations.size());
}

Basins findBasins(const System& system, const Equilibria& equilibria, const Cycles& cycles, std::vector<State> starts,
                  const Box& box, double duration, Quality quality, const std::stop_token& stop) {
    constexpr std::size_t batchSize = 512;
    const bool draft = quality == Quality::Draft;
    Basins basins{.destinations = std::vector(starts.size(), Basins::none)};
    for (std::size_t index = 0; index < equilibria.isolated.size(); ++index)
        if (equilibria.isolated[index].linear.stability == Stability::Stable)
            basins.attractors.push_back({index, {equilibria.isolated[index].state}});
    for (std::size_t index = 0; index < cycles.isolated.size(); ++index)
        if (cycles.isolated[index].stability() == Stability::Stable)
            basins.attractors.push_back({index, cycles.isolated[index].outline()});
    std::vector<Catchment> catchments;
    catchments.reserve(basins.attractors.size());
    for (const Attractor& attractor : basins.attractors)
        catchments.emplace_back(attractor.outline, reachOf(attractor, equilibria, cycles, box, draft ? 0.03 : 0.003),
                                box);
    const auto attractorAt = [&](const State& state) {
        for (std::size_t k = 0; k < catchments.size(); ++k)
            if (catchments[k].holds(state))
                return k;
        return Basins::none;
    };

    IntegrationOptions options{
        .relativeTolerance = draft ? 1e-3 : 1e-5, .mostSteps = draft ? 150U : 3000U, .keep = Keep::Ends, .bounds = box};
    options.absoluteTolerance = 1e-2 * options.relativeTolerance * std::ranges::min(box, {}, &Range::width).width();
    for (Range& range : *options.bounds)
        range = range.padded(1000);
    forEachInParallel(catchments.empty() ? 0 : (starts.size() + batchSize - 1) / batchSize, [&](std::size_t batch) {
        const std::size_t first = batch * batchSize;
        std::vector<std::size_t> open(std::min(batchSize, starts.size() - first));
        std::iota(open.begin(), open.end(), first);
        for (int round = 0; round < (draft ? 3 : 8) && !open.empty() && !stop.stop_requested(); ++round) {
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
    });
    return basins;
}

} // namespace phaselab
