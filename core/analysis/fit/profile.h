#pragma once

#include "core/analysis/fit/misfit.h"

namespace phaselab {

struct ProfileEnd {
    double value = 0; ///< The unknown's limit, if the cost never rises that far.
    FitPoint lowest;  ///< The best fit that was met on the way.
};

/// Where the least cost with one unknown held first exceeds the best by `rise`. The first step is `reach`, whose sign
/// gives the side. An unknown that has run off to where it no longer counts cannot come back by descent, so each point
/// is also tried with the `revivals`: values by unknown at which those count again.
ProfileEnd profileEndOf(const Misfit& misfit, const FitPoint& best, std::size_t unknown, double reach, double rise,
                        const std::map<std::size_t, double>& revivals = {});

} // namespace phaselab
