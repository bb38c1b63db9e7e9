#pragma once

#include "core/continuation/bifurcations.h"
#include "core/numeric/point.h"

namespace phaselab {

/// Which variables of an equilibrium are not zero. It tells equilibria apart across a whole map.
using Support = std::vector<bool>;

Support supportOf(const State& state);

/// The equilibria at one point of a map, as far as the map is asked about them.
struct Regime {
    std::vector<Support> stable; ///< Sorted.
    bool exists = false;         ///< With an equilibrium chosen: whether there is one of its support.
    bool undecided = false;

    auto operator<=>(const Regime&) const = default;
};

struct Regimes {
    struct Tile {
        Rectangle area;
        std::size_t regime = 0;
    };

    std::vector<Regime> regimes;
    std::vector<Tile> tiles;
};

/// Searches for equilibria on a grid of the two parameters, halving cells `levels` times where their corners differ.

Regimes findRegimes(const Variation& variation, const std::optional<Support>& chosen, int levels,
                    const std::stop_token& stop = {});

} // namespace phaselab
