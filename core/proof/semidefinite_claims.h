#pragma once

#include "core/proof/claim_finding.h"
#include "core/proof/global_attraction.h"

namespace phaselab {

/// Settles a claim whose function is Σ cᵢ (xᵢ − xᵢ* − xᵢ* ln(xᵢ/xᵢ*)), with cᵢ xᵢ where xᵢ* is 0, about the equilibrium
/// that is proved to attract. Weights may be 0, as LaSalle's principle allows. With `mayNarrow`, the range is cut to
/// the bounds within which a linear function falls.
void settleSemidefinite(ClaimFinding& finding, const Flow& system, const GlobalAttraction& attraction, bool mayNarrow,
                        const std::stop_token& stop);

} // namespace phaselab
