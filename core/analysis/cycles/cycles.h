#pragma once

#include "core/analysis/cycles/cycle.h"
#include "core/analysis/equilibria/equilibria.h"
#include "core/dynamics/flow.h"

namespace phaselab {

constexpr std::size_t mostVariablesForCycles = 20;

/// The search is numerical, and never shows that there is no other cycle.
struct Cycles {
    std::vector<Cycle> isolated; ///< Smallest first.
    std::vector<State> families; ///< The centre of each family of closed orbits, or with more variables a point of it.
    std::size_t unconfirmed = 0; ///< Signs of a cycle that could not be turned into one.
    bool undecided = false;      ///< Some orbit was not followed to its end, or some equilibrium may be missing.
    bool pending = false;        ///< A long job is still seeking them.
};

/// What is known beforehand of where cycles may lie.
struct CycleLeads {
    std::vector<CycleBetween> followed;
    std::vector<State> starts;

    bool operator==(const CycleLeads&) const = default;
};

/// The periodic orbits that meet the box, surround a point of it or attract a start, however far they reach.
/// In the plane: those that return maps reveal round each equilibrium. With more variables: those that orbits approach,
/// and those predicted near a focus by its normal form.
Cycles findCycles(const Flow& system, const Equilibria& equilibria, const Box& box, Quality quality = Quality::Final,
                  const std::stop_token& stop = {}, const CycleLeads& leads = {});

} // namespace phaselab
