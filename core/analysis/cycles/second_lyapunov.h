#pragma once

#include "core/model/system.h"
#include "core/numeric/matrix.h"

namespace phaselab {

/// At a Hopf point: Re c₂/ω in w' = iωw + c₁·w|w|² + c₂·w|w|⁴, for an eigenvector of length 1. It has a meaning where
/// the first coefficient is 0. The point is the variables, then the system's other inputs.
double secondLyapunovAt(const Rates& system, const State& point, const Matrix& jacobian, double frequency);

} // namespace phaselab
