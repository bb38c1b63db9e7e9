#pragma once

#include "core/findings/analysis.h"
#include "core/study/proof_requests.h"

// What the proofs of cycles and bifurcations say, with bounds that stay true as they are printed.
namespace phaselab {

inline const Option proveOption{"--prove", "", "Try to prove each, with bounds"};

/// The window and the report prove unasked, once the hand rests.
bool wantsProofs(const Scene& scene, const Query& query);

Sheet theoremOf(const Model& model, const CycleProof& proof, Medium medium);
Sheet theoremOf(const Model& model, const Parameter& parameter, const BifurcationProof& proof);

} // namespace phaselab
