#pragma once

#include "core/analysis/equilibria/equations.h"
#include "core/model/system.h"

namespace phaselab {

/// The equations left when one factor of each rate is set to zero. A factor that is a variable puts that variable on
/// its axis, exactly, and leaves a smaller system.
struct FactorSystem {
    std::vector<std::size_t> unknowns; ///< The variables that are not on their axis.
    std::size_t dimension = 0;         ///< Of the whole system.
    Equations equations;
    Graph graph;
    std::vector<Node> roots; ///< Of the equations, without those that are 0 = 0.

    template <class Number>
    [[nodiscard]] std::vector<Number> embedded(const std::vector<Number>& reduced) const {
        return phaselab::embedded(reduced, unknowns, dimension);
    }

    /// Whether these equations may vanish somewhere in a box of the whole system.
    bool mayVanishIn(const IntervalBox& whole);
};

/// Systems whose zeros in the box, taken together, hold all the equilibria there. Rates are left whole where
/// splitting them would give more than `most` systems.
std::vector<FactorSystem> factorSystems(Rates system, const Scales& scales, std::size_t most);

} // namespace phaselab
