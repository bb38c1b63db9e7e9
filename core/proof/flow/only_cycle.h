#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/proof/flow/cycle_proof.h"

namespace phaselab {

/// Whether it is proved that no other cycle of a planar flow lies in the box, whose equilibria are given.
///
/// Any cycle there surrounds the only equilibrium inside that is no saddle. One enclosed orbit joins that equilibrium
/// to the proved cycle, and another joins the outside of the box to it. No other cycle could get round without crossing
/// them.
bool isOnlyCycle(const Flow& flow, const Cycle& cycle, const CycleProof& proof, const Equilibria& equilibria,
                 const Box& box, const std::stop_token& stop = {});

} // namespace phaselab
