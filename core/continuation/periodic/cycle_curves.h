#pragma once

#include "core/continuation/bifurcation_curves.h"
#include "core/continuation/periodic/cycle_run.h"

namespace phaselab {

/// A bifurcation that was found along one of two parameters.
struct CycleCurveSeed {
    CycleEvent event;
    std::size_t along = 0;
};

/// Adds the curves of bifurcations of cycles through the seeds, those of the shortest cycles first.
void traceCycleCurves(const VariationSurvey& survey, std::vector<CycleCurveSeed> seeds, int effort,
                      BifurcationCurves& found, const std::stop_token& stop);

} // namespace phaselab
