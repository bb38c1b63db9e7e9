#pragma once

#include "core/continuation/diagram.h"

namespace phaselab {

/// A smooth function of the multipliers that changes sign at a bifurcation of that type.
double testValue(BifurcationType type, const std::vector<Complex>& multipliers);
/// Whether a multiplier is that near the place which the type asks for.
bool isCritical(BifurcationType type, const std::vector<Complex>& multipliers, double within);

} // namespace phaselab
