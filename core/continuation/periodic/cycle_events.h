#pragma once

#include "core/continuation/periodic/cycle_space.h"

namespace phaselab {

/// A smooth function of the multipliers that changes sign at a bifurcation of that type.
double testValue(BifurcationType type, const std::vector<Complex>& multipliers);
/// Whether a multiplier is that near the place which the type asks for.
bool isCritical(BifurcationType type, const std::vector<Complex>& multipliers, double within);

/// A station, and what happens there.
struct Milestone {
    Station station;
    std::optional<BifurcationType> type;
};

/// What lies between two stations on one mesh, in order: folds, branch points, doublings and tori, with a plain station
/// between each two.
std::vector<Milestone> milestonesBetween(CycleSpace& space, const Station& from, const Station& to);

/// The station between two others at which a function changes sign, as nearly as Newton's method reaches.
Station stationWhere(CycleSpace& space, const Station& from, const Station& to,
                     const std::function<double(const Station&)>& function);

} // namespace phaselab
