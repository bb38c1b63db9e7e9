#pragma once

#include "core/expr/graph.h"

namespace phaselab {

/// Expressions whose zeros in the box, taken together, hold every zero of `root` there. Common factors of sums are
/// drawn out, powers dropped and poles cleared, so crossing curves come apart and a multiple zero becomes simple.
/// A factor may also vanish where `root` is undefined, so each zero must be checked against `root`.
std::vector<Node> vanishingFactors(Graph& graph, Node root, std::span<const Interval> box);

/// g such that root = input · g, if every term of `root` visibly has that factor.
std::optional<Node> quotientByInput(Graph& graph, Node root, std::size_t input);

} // namespace phaselab
