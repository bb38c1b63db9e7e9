#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/proof/claim_finding.h"
#include "core/proof/claim_reader.h"

namespace phaselab {

/// Proves or refutes a claim over a box, or over the claim's own ranges. `equilibrium` is the one that it is about.
/// The error is for a range that is empty at these values, or that leaves out the equilibrium.
Expected<ClaimFinding> judgeClaim(const Model& model, const ParameterValues& values, const StatedClaim& claim,
                                  const Box& box, const Equilibrium* equilibrium, const std::stop_token& stop = {});

} // namespace phaselab
