#pragma once

#include "core/analysis/cycles/cycles.h"
#include "core/dynamics/flow.h"

namespace phaselab {

/// A stable equilibrium, a stable cycle, or a singular point that attracts. Of a map or a forced model, also all
/// else that keeps orbits bounded.
struct Attractor {
    enum class Kind { Equilibrium, Cycle, Singular, Bounded };

    Kind kind = Kind::Equilibrium;
    std::size_t index = 0;      ///< Among those of its kind.
    std::vector<State> outline; ///< One point, or the cycle's.

    [[nodiscard]] bool isCycle() const { return kind == Kind::Cycle; }
};

struct Basins {
    /// For a start whose orbit leaves, stops, or has reached no attractor when its time is up.
    static constexpr std::size_t none = SIZE_MAX;

    /// For a start with a negative population.
    static constexpr std::size_t meaningless = SIZE_MAX - 1;

    std::vector<Attractor> attractors;
    std::vector<std::size_t> destinations; ///< For each start, the position of its attractor.

    /// The fraction of the starts in the domain that go there; it may be `none`.
    [[nodiscard]] double shareOf(std::size_t attractor) const;
};

/// Follows each start until it is well inside the reach of an attractor.
Basins findBasins(const Flow& system, const Equilibria& equilibria, const Cycles& cycles, std::vector<State> starts,
                  bool populations, Quality quality, const std::stop_token& stop = {});

} // namespace phaselab
