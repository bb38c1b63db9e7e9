#pragma once

#include "core/analysis/control/optimal_control.h"

namespace phaselab {

/// The integral over time of H less its least value over the controls, which Pontryagin's principle says is 0. The
/// least value is sought over each control's whole range, and at the corners of their box.
double minimumGapOf(const Schedule& schedule, Transcription& transcription, const std::vector<ControlRoom>& rooms);

std::vector<OptimalControl::Arc> arcsOf(const Schedule& schedule, std::size_t control, const ControlRoom& room,
                                        Range times);

} // namespace phaselab
