#pragma once

#include "core/analysis/cycle.h"
#include "core/analysis/equilibria.h"

namespace phaselab {

constexpr std::size_t mostVariablesForCycles = 20;

/// The search is numerical, and never shows that there is no other cycle.
struct Cycles {
    std::vector<Cycle> isolated; ///< Smallest first.
    std::vector<State> families; ///< The centre of each family of closed orbits, or with more variables a point of it.
    std::size_t unconfirmed = 0; ///< Signs of a cycle that could not be turned into one.
    bool pending = false;        ///< A long job is still seeking them.
    bool searched = true;        ///< False for a model of too many variables.
};

/// The periodic orbits that meet the box. In the plane: those that return maps reveal round each equilibrium.
/// With more variables: those that orbits approach, and those predicted near a focus by its normal form.
/// `knownTurns` are stretches of orbit that are known, as from a diagram, to lie near a cycle.
Cycles findCycles(const System& system, const Equilibria& equilibria, const Box& box, double duration,
                  Quality quality = Quality::Final, const std::stop_token& stop = {},
                  std::span<const InitialValue> knownTurns = {});

/// Points that fill the box evenly, however many are taken (an additive recurrence).
State spreadPoint(const Box& box, std::size_t number);

} // namespace phaselab
