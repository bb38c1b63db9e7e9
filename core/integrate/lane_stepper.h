#pragma once

#include "core/integrate/leg.h"

namespace phaselab {

/// Advances the legs with a Runge–Kutta pair in SIMD lanes, until each ends or needs another stepper.
/// A leg's result does not depend on which others run beside it.
void advanceInLanes(const Course& course, std::span<Leg* const> legs);

} // namespace phaselab
