#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/proof/exact_graph.h"

namespace phaselab {

/// The coordinates of a point at which the rates are proved to vanish, as numbers of the graph. They are rationals,
/// multiples of π/2 or algebraic numbers where algebra finds them, and otherwise unknowns.
/// Nothing if the equilibrium is only numerical, and algebra cannot confirm it.
std::optional<std::vector<Node>> exactPointOf(ExactGraph& exact, const Equilibrium& equilibrium);

/// Boxes apart from each other, each with exactly one equilibrium, even a multiple one.
using ExactEquilibria = std::vector<IntervalBox>;

/// For each enclosure, by elimination: the equilibria that may lie in it. Nothing where they cannot all be told apart.
std::vector<std::optional<ExactEquilibria>> equilibriaMeeting(ExactGraph& exact,
                                                              const std::vector<IntervalBox>& enclosures);

/// The point of a box whose coordinates are the simplest fractions, or else multiples of π/2.
std::vector<Node> simplestPointIn(Graph& graph, const IntervalBox& box);

} // namespace phaselab
