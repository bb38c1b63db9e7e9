#pragma once

#include "core/analysis/equilibria/census.h"
#include "core/dynamics/flow.h"

namespace phaselab {

/// Where totals are conserved: the equilibrium that has those of a start. It is numerical.
struct Selection {
    State state;
    Stability stability = Stability::Undecided; ///< Among the states with these totals.
    std::vector<State> others;                  ///< Further equilibria of the domain that have them.
};

constexpr std::size_t mostVariablesToSelect = 30;

/// Of several, the one at which the start's orbit ends, else a stable one, else the one with most variables present.
/// Nothing if no total is conserved, or no such equilibrium is found.
std::optional<Selection> selectEquilibrium(const Flow& system, const State& start, bool populations,
                                           Quality quality = Quality::Final, const std::stop_token& stop = {});

} // namespace phaselab
