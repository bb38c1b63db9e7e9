#pragma once

#include "core/expr/graph.h"

namespace phaselab {

/// The same expressions, with 1 − exp(z) and log(1 + z) in forms that keep their digits, wherever z vanishes with an
/// input. As typed they are exactly zero once z is below 1e-16.
std::vector<Node> withoutCancellation(Graph& graph, std::span<const Node> roots);

/// A quick look for such parts.
bool mayCancel(const Graph& graph);

} // namespace phaselab
