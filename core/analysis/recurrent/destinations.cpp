#include "core/analysis/recurrent/destinations.h"

namespace phaselab {
namespace {

bool isFarFrom(const Box& box, const State& point, double widths) {
    return !contains(mapped(box, [&](Range side) { return side.padded(widths); }), point);
}

std::vector<Attractor> attractorsAmong(const Equilibria& fixed, const PeriodicOrbits& orbits, const Recurrence& rule,
                                       bool populations) {
    std::vector<Attractor> attractors;
    for (std::size_t k = 0; k < fixed.isolated.size(); ++k)
        if (fixed.isolated[k].linear.attracts() && isMeaningful(fixed.isolated[k].state, populations))
            attractors.push_back({Attractor::Kind::Equilibrium, k, {fixed.isolated[k].state}});
    for (std::size_t k = 0; k < orbits.isolated.size(); ++k)
        if (const PeriodicOrbit& one = orbits.isolated[k];
            one.stability() == Stability::Stable && (!rule.isMap() || one.points.size() > 1))
            attractors.push_back({Attractor::Kind::Cycle, k, one.points});
    return attractors;
}

} // namespace

std::vector<Fate> findReturnFates(const Recurrence& rule, const SearchGround& ground, const std::stop_token& stop) {
    std::vector<State> points = ground.starts;
    const OrbitFinder finder(rule, ground, Quality::Final, stop);
    const auto attractors = finder.attractorsOf(points, rule.isMap() ? 64 : 16);
    std::vector<Fate> fates(points.size());
    for (std::size_t k = 0; k < fates.size(); ++k) {
        Fate& fate = fates[k] = {.state = points[k], .time = finder.transient() * rule.periodAt(ground.starts[k])};
        if (attractors[k]) {
            fate.kind =
                rule.isMap() && attractors[k]->points.size() == 1 ? Fate::Kind::Equilibrium : Fate::Kind::NearsClosed;
            fate.state = attractors[k]->points.front();
            fate.loop.period = attractors[k]->period;
        } else if (std::isnan(points[k].front())) {
            fate.kind = Fate::Kind::Stops;
            fate.whyStopped = message("overflows, or cannot be followed, before t = %1", fate.time);
        } else if (isFarFrom(ground.box, points[k], 1e6)) {
            fate.kind = Fate::Kind::Escapes;
        }
    }
    return fates;
}

Basins findReturnBasins(const Recurrence& rule, const SearchGround& ground, const Equilibria& fixed,
                        const PeriodicOrbits& orbits, Quality quality, const std::stop_token& stop) {
    constexpr int fewestRounds = 20;
    constexpr int mostRounds = 120;
    int rounds = fewestRounds;
    const OrbitFinder finder(rule, ground, quality, stop);
    Basins basins{attractorsAmong(fixed, orbits, rule, ground.populations),
                  std::vector(ground.starts.size(), Basins::none)};
    std::vector<State> points;
    std::vector<std::size_t> places;
    for (std::size_t k = 0; k < ground.starts.size(); ++k)
        if (isMeaningful(ground.starts[k], ground.populations)) {
            points.push_back(ground.starts[k]);
            places.push_back(k);
        } else {
            basins.destinations[k] = Basins::meaningless;
        }
    // An orbit must be near twice running, so that one which only passes by does not count.
    for (int round = 0; round < rounds && !points.empty() && !stop.stop_requested(); ++round) {
        rule.advance(points, rule.isMap() ? 20 + 15 * std::min(round, fewestRounds) : 8, {1e-5, 2000, stop});
        std::size_t kept = 0;
        for (std::size_t k = 0; k < points.size(); ++k) {
            const auto near = std::ranges::find_if(basins.attractors, [&](const Attractor& one) {
                return std::ranges::any_of(one.outline,
                                           [&](const State& own) { return finder.areNear(own, points[k], 1e-3); });
            });
            const std::size_t now = near == basins.attractors.end() ? Basins::none : near - basins.attractors.begin();
            const bool isSettled = std::exchange(basins.destinations[places[k]], now) == now && now != Basins::none;
            if (!isSettled && !isFarFrom(ground.box, points[k], 1e6)) {
                places[kept] = places[k];
                std::swap(points[kept++], points[k]);
            }
        }
        if (kept < points.size() && quality == Quality::Final)
            rounds = std::clamp(round + fewestRounds / 2, rounds, mostRounds);
        points.resize(kept);
    }
    const std::size_t other = basins.attractors.size();
    for (std::size_t k = 0; k < points.size(); ++k)
        if (basins.destinations[places[k]] == Basins::none && !isFarFrom(ground.box, points[k], 2)) {
            basins.attractors.resize(other + 1, {Attractor::Kind::Bounded, 0, {points[k]}});
            basins.destinations[places[k]] = other;
        }
    return basins;
}

} // namespace phaselab
