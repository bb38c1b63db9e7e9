#include "core/analysis/orbits/basins.h"

#include "core/base/mapped.h"
#include "core/base/parallel.h"
#include "core/integrate/integrate.h"

#include <numeric>
#include <utility>

// Distances are fractions of a box of the attractor's own size.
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

Box boxFor(const std::vector<State>& outline, const Units& units) {
    Box box;
    for (std::size_t i = 0; i < units.sizes.size(); ++i) {
        const auto [low, high] = std::ranges::minmax(outline, {}, [i](const State& point) { return point[i]; });
        box.push_back({0, std::max(2 * (high[i] - low[i]), units.scales().at(i, high[i]))});
    }
    return box;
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
    Box box_;
};

std::vector<Attractor> attractorsAmong(const Equilibria& equilibria, const Cycles& cycles, bool populations) {
    std::vector<Attractor> all;
    for (std::size_t index = 0; index < equilibria.isolated.size(); ++index)
        if (const Equilibrium& one = equilibria.isolated[index]; one.linear.stability == Stability::Stable)
            all.push_back({Attractor::Kind::Equilibrium, index, {one.state}});
    for (std::size_t index = 0; index < cycles.isolated.size(); ++index)
        if (cycles.isolated[index].stability() == Stability::Stable)
            all.push_back({Attractor::Kind::Cycle, index, cycles.isolated[index].outline()});
    for (std::size_t index = 0; index < equilibria.singular.size(); ++index)
        if (equilibria.singular[index].attracts.value_or(false))
            all.push_back({Attractor::Kind::Singular, index, {equilibria.singular[index].state}});
    std::erase_if(all, [&](const Attractor& one) { return !isMeaningful(one.outline.front(), populations); });
    return all;
}

} // namespace

double Basins::shareOf(std::size_t attractor) const {
    const auto inDomain = std::ssize(destinations) - std::ranges::count(destinations, meaningless);
    return static_cast<double>(std::ranges::count(destinations, attractor)) /
           std::max(static_cast<double>(inDomain), 1.0);
}

Basins findBasins(const Flow& system, const Equilibria& equilibria, const Cycles& cycles, std::vector<State> starts,
                  bool populations, Quality quality, const std::stop_token& stop) {
    constexpr std::size_t batchSize = 512;
    const bool draft = quality == Quality::Draft;
    const Units& units = equilibria.units;
    Basins basins{attractorsAmong(equilibria, cycles, populations), mapped(starts, [&](const State& start) {
                      return isMeaningful(start, populations) ? Basins::none : Basins::meaningless;
                  })};
    const auto catchments = mapped(basins.attractors, [&](const Attractor& attractor) {
        const Box box = boxFor(attractor.outline, units);
        return Catchment(attractor.outline, reachOf(attractor, equilibria, cycles, box, draft ? 0.03 : 0.003), box);
    });
    const auto attractorAt = [&](const State& state) {
        for (std::size_t k = 0; k < catchments.size(); ++k)
            if (const Attractor& one = basins.attractors[k];
                one.kind == Attractor::Kind::Singular ? equilibria.singular[one.index].hasSwallowed(state, units)
                                                      : catchments[k].holds(state))
                return k;
        return Basins::none;
    };
    IntegrationOptions options{.relativeTolerance = draft ? 1e-3 : 1e-5,
                               .mostSteps = draft ? 150U : 3000U,
                               .keep = Keep::Ends,
                               .bounds = units.bounds(1e4, starts)};
    options.absoluteTolerance = 1e-2 * options.relativeTolerance * units.smallest();
    forEachInParallel(catchments.empty() ? 0 : (starts.size() + batchSize - 1) / batchSize, [&](std::size_t batch) {
        const std::size_t first = batch * batchSize;
        std::vector<std::size_t> open = indices(std::min(batchSize, starts.size() - first), first);
        std::erase_if(open, [&](std::size_t k) { return basins.destinations[k] == Basins::meaningless; });
        for (int round = 0; round < (draft ? 3 : 8) && !open.empty() && !stop.stop_requested(); ++round) {
            const double time = std::ldexp(units.settlingTime(), round - 2);
            const auto legs = mapped(open, [&](std::size_t k) { return InitialValue{std::move(starts[k]), 0, time}; });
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
