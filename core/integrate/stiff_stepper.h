#pragma once

#include "core/integrate/leg.h"

namespace phaselab {

/// Takes the legs to their end with CVODE's backward differentiation formulas and the exact Jacobian.
void advanceStiffly(const Course& course, std::span<Leg* const> legs);

} // namespace phaselab
