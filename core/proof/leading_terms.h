#pragma once

#include "core/proof/series.h"

namespace phaselab {

/// What the leading terms of a plane field show at an equilibrium whose eigenvalues are both 0.
enum class LeadingFlow {
    Unknown,
    Leaves,     ///< Along some curve.
    Approaches, ///< From all sides, without turning.
    SpiralsIn,
    SpiralsOut,
    Turns, ///< Orbits go round the point, but it is open whether they close.
};

/// The field is known up to `order`. Terms are ranked with a weight on each variable, which also suits a field such as
/// x′ = y, y′ = −x³. Dumortier, Llibre and Artés, Qualitative Theory of Planar Differential Systems, chapter 3.
LeadingFlow leadingFlowOf(ExactGraph& exact, std::vector<Series> field, int order);

} // namespace phaselab
