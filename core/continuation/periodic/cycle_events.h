#pragma once

#include "core/continuation/periodic/cycle_space.h"

namespace phaselab {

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
