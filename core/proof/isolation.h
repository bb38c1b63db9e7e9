#pragma once

#include "core/proof/exact_graph.h"

namespace phaselab {

/// Whether Taylor's formula shows that the box holds no equilibrium but the point, which may be a multiple one.
/// Throws an AlgebraFailure.
bool isAloneIn(ExactGraph& exact, const std::vector<Node>& point, const IntervalBox& box);

} // namespace phaselab
