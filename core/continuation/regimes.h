#pragma once

#include "core/continuation/bifurcation_curves.h"

namespace phaselab {

/// Which variables of an equilibrium are not zero. It tells equilibria apart across a whole map.
using Support = std::vector<bool>;

Support supportOf(const State& state);

/// The attractors at one point of a map, as far as the map is asked about them.
struct Regime {
    std::vector<Support> stable; ///< The equilibria, sorted.
    bool exists = false;         ///< With an equilibrium chosen: whether there is one of its support.
    bool undecided = false;
    std::optional<std::size_t> stableCycles; ///< Nothing where they were not sought.
    bool cyclesUndecided = false;            ///< They differ within the region, so a curve is missing.

    bool restless = false; ///< Some orbits were not seen to settle, as on a torus.

    auto operator<=>(const Regime&) const = default;
};

struct Regimes {
    /// A part of the map that no curve crosses.
    struct Region {
        std::size_t regime = 0;
        Point inside; ///< Round values, far from its edges.
    };

    std::vector<Regime> regimes;
    std::size_t side = 0;
    std::vector<std::size_t> cells; ///< The regime of each cell of a grid, row by row from below.
    std::vector<Region> regions;    ///< Largest first.
    bool finished = false;
};

/// Searches for equilibria on a grid of the two parameters, halving cells `levels` times where their corners differ.
/// Given the curves, it then cuts the map into regions along them, and searches each for cycles at several points.
Regimes findRegimes(const Variation& variation, const std::optional<Support>& chosen, int levels,
                    const BifurcationCurves* curves = nullptr, const std::stop_token& stop = {});

} // namespace phaselab
