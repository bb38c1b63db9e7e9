#pragma once

#include "core/continuation/bifurcation_curves.h"
#include "core/continuation/family.h"

namespace phaselab {

struct CurveSeed {
    BifurcationType type = BifurcationType::Fold;
    State point;           ///< Of the family.
    std::size_t along = 0; ///< The parameter along which it was found.
};

/// The curves of bifurcations of equilibria through the seeds, with their special points.
BifurcationCurves traceEquilibriumCurves(Family& family, std::span<const CurveSeed> seeds, const std::stop_token& stop);

} // namespace phaselab
