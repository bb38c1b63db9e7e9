#pragma once

#include "core/expr/graph.h"

namespace phaselab {

/// An expression as a sum of exact multiples of its other parts. Graph::one stands for the constant term.
using LinearForm = std::map<Node, Rational>;

LinearForm linearForm(const Graph& graph, Node root);

} // namespace phaselab
