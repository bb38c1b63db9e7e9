#pragma once

#include "core/continuation/bifurcation_curves.h"

// Diagrams of iterated maps and of forced models.
namespace phaselab {

/// Follows the orbits that a search finds at some values, and those that branch off them, up to so many periods.
Diagram findReturnBranches(const Variation& variation, std::size_t mostPeriods, Quality quality,
                           const std::stop_token& stop, const std::function<void(const Diagram&)>& partial = {});

/// Continues the points that diagrams find along three lines in each direction.
BifurcationCurves findReturnCurves(const Variation& variation, const std::stop_token& stop);

} // namespace phaselab
