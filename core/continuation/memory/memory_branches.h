#pragma once

#include "core/continuation/bifurcation_curves.h"

// Diagrams of models with delays or fractional orders.
namespace phaselab {

/// The branches of equilibria, with a Hopf point wherever the count of unstable roots changes by a pair. With delays,
/// `withCycles` adds the cycles that attract the first start.
Diagram findMemoryBranches(const Variation& variation, bool withCycles, const std::stop_token& stop);

/// Continues the points that diagrams find along five lines in each direction.
BifurcationCurves findMemoryCurves(const Variation& variation, const std::stop_token& stop);

/// The late maxima of a variable of a delay equation, against the parameter.
Path sweepDelayed(const Variation& variation, std::size_t variable, const std::stop_token& stop);

} // namespace phaselab
