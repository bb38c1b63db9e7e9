#pragma once

#include "core/analysis/cycles.h"

namespace phaselab {

/// A stable equilibrium, or a stable cycle.
struct Attractor {
    std::size_t index = 0;      ///< Among the isolated equilibria, or among the cycles.
    std::vector<State> outline; ///< One point, or the cycle's.

    [[nodiscard]] bool isCycle() const { return outline.size() > 1; }
};

struct Basins {
    /// For a start whose orbit leaves, stops, or has reached no attractor when its time is up.
    static constexpr std::size_t none = SIZE_MAX;

    std::vector<Attractor> attractors;
    std::vector<std::size_t> destinations; ///< For each start, the position of its attractor.

    /// The fraction of the starts that go there; it may be `none`.
    [[nodiscard]] double shareOf(std::size_t attractor) const;
};

/// Follows each start until it is well inside the reach of an attractor.
Basins findBasins(const System& system, const Equilibria& equilibria, const Cycles& cycles, std::vector<State> starts,
                  const Box& box, double duration, Quality quality, const std::stop_token& stop = {});

} // namespace phaselab
