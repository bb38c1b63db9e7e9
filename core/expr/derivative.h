#pragma once

#include "core/expr/graph.h"

namespace phaselab {

// At a kink a derivative is one of the one-sided ones, and jumps count for nothing; an evaluation on intervals shows
// both by its Regularity.

/// The derivatives of the roots by the first `inputs` inputs, one root after the other.
std::vector<Node> jacobian(Graph& graph, std::span<const Node> roots, std::size_t inputs);

/// The derivative of each root along a direction in its first inputs, whose components are expressions too.
std::vector<Node> derivativesAlong(Graph& graph, std::span<const Node> roots, std::span<const Node> direction);

/// The same for each of many directions.
std::vector<std::vector<Node>> derivativesAlongEach(Graph& graph, std::span<const Node> roots,
                                                    std::span<const std::vector<Node>> directions);

} // namespace phaselab
