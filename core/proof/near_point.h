#pragma once

#include "core/proof/exact_graph.h"

namespace phaselab {

/// A point at which a function is known to vanish.
struct Anchor {
    std::vector<Node> point;
    bool isCritical = false; ///< So does its gradient, even if algebra cannot show it.
};

/// A box round the anchor, within `range`, in which the function is positive at every other point. Plain subdivision
/// could never show that. The function's Taylor polynomial is used, with Lagrange's remainder enclosed over the box.
std::optional<IntervalBox> positiveAround(ExactGraph& exact, Node function, const Anchor& anchor,
                                          const IntervalBox& range);

/// Whether there is such a box on all sides of the point.
bool isPositiveNear(ExactGraph& exact, Node function, const std::vector<Node>& point);

} // namespace phaselab
