#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/dynamics/flow.h"

namespace phaselab {

/// Proves the stability of each equilibrium where it can: by enclosing the signs of the eigenvalues' real parts, or,
/// where the linearisation is silent, from the nonlinear terms in exact arithmetic. It also certifies multiple zeros,
/// parts those that the search merged, and drops one that is not there.
/// `quantities` are expressions in the system's graph that may be first integrals.
void proveStability(const Flow& system, const std::vector<Node>& quantities, Equilibria& equilibria,
                    Quality quality = Quality::Final, const std::stop_token& stop = {});

} // namespace phaselab
