#pragma once

#include "core/expr/graph.h"

namespace phaselab {

/// The derivative of each root by one input. At a kink it is one of the one-sided derivatives, and jumps count for
/// nothing; an evaluation on intervals shows both by its Regularity.
std::vector<Node> derivatives(Graph& graph, std::span<const Node> roots, std::size_t input);

/// The derivatives of the roots by the first `inputs` inputs, one root after the other.
std::vector<Node> jacobian(Graph& graph, std::span<const Node> roots, std::size_t inputs);

} // namespace phaselab
