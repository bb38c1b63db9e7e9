#pragma once

#include "core/continuation/periodic/cycle_run.h"

namespace phaselab {

// The first stations of the branches that begin somewhere, one for each way that there is to go.

std::optional<Station> leaveHopf(CycleSpace& space, const SpecialPoint& hopf);
std::optional<Station> leaveDoubling(CycleSpace& space, const CycleEvent& doubling);
/// Along the other branch. In a face, that is where the absent populations invade.
std::vector<Station> leaveBranchPoint(CycleSpace& space, const CycleEvent& crossing);
/// From a cycle that another solver found, or a guess at one. Its loop must hold the parameter's value.
std::vector<Station> leaveCycle(CycleSpace& space, const Cycle& guess);

/// Whether the cycles keep a multiplier of 1 as they grow, as round a centre.
bool staysNeutral(CycleSpace& space, Station station);

/// Supercritical if the doubled cycle is stable in the direction in which it was born.
std::optional<Criticality> criticalityOfDoubling(CycleSpace& space, const CycleEvent& doubling);

} // namespace phaselab
