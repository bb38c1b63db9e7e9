#pragma once

#include "core/dynamics/flow.h"

namespace phaselab {

constexpr std::size_t mostVariablesForBifurcationProofs = 12;

/// There is exactly one such point within the bounds, and it is not degenerate.
struct BifurcationProof {
    Interval parameter;
    IntervalBox state;
    // These are of a Hopf point.
    std::optional<Interval> frequency;
    std::optional<Interval> crossing;      ///< The slope of the pair's real part by the parameter. It excludes 0.
    std::optional<Interval> firstLyapunov; ///< For an eigenvector of length 1. It excludes 0.
};

// The family's inputs are the variables and then the parameter. Both apply
// interval Newton's test to the equations of an equilibrium with its eigenvector, from a numerical point.

/// Those equations are regular just where the curve of equilibria has a quadratic turning point.
std::optional<BifurcationProof> proveFold(const Rates& family, const State& state, double parameter);

/// No other eigenvalue has a zero real part.
std::optional<BifurcationProof> proveHopf(const Rates& family, const State& state, double parameter, double frequency);

} // namespace phaselab
