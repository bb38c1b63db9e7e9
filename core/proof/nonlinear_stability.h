#pragma once

#include "core/analysis/equilibria/linearisation.h"
#include "core/proof/exact_graph.h"

namespace phaselab {

struct StabilityDecision {
    Stability stability = Stability::Undecided;
    Message reason;
    double trace = 0; ///< The Jacobian's, if that is what decides.
};

/// Where floating point's eigenvalues did not give it.
Message reasonFromExactSigns(Stability stability);

/// The stability of an equilibrium round which the rates are analytic. Throws an AlgebraFailure when the budget ends.
std::optional<StabilityDecision> decideStability(ExactGraph& exact, const std::vector<Node>& point,
                                                 const std::vector<Node>& quantities);

} // namespace phaselab
