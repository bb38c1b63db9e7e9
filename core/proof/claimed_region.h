#pragma once

#include "core/proof/claim_reader.h"
#include "core/proof/exact_graph.h"
#include "core/proof/region.h"

namespace phaselab {

/// The box, or the claim's own ranges, with their ends as they were meant. An empty range is thrown as a Refusal.
Region regionOf(ExactGraph& exact, const Model& model, const ParameterValues& values, const StatedClaim& claim,
                const Box& box);

/// For a trapping region: the box with each of the `movable` faces pushed out until it seems clear of the region, so
/// that the whole boundary is judged. A face stays where the region has no end.
Box widenedToHold(const Model& model, const ParameterValues& values, const StatedClaim& claim, Box box,
                  const std::vector<Face>& movable);

} // namespace phaselab
