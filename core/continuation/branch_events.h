#pragma once

#include "core/continuation/arclength.h"
#include "core/continuation/diagram.h"
#include "core/continuation/factor_manifold.h"
#include "core/continuation/family.h"

namespace phaselab {

/// The branch of equilibria through these points of a manifold, with its stability. Its bifurcations go into the
/// diagram.
///
/// Sorted by size, the real parts of the eigenvalues are each continuous along a branch, so no change of stability can
/// pass without one of them changing sign. Each such change is located, and then named only if the eigenvalues there
/// bear it out. Else the branch says that it is undecided.
Branch examineBranch(Family& family, const FactorManifold& manifold, const Arclength& arclength,
                     const std::vector<State>& points, Diagram& diagram);

} // namespace phaselab
