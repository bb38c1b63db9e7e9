#pragma once

#include "core/dynamics/recurrence.h"
#include "core/numeric/scales.h"
#include "core/numeric/spectrum.h"

namespace phaselab {

/// The nonlinear terms along a multiplier of modulus 1. One that cannot be told from 0 is exactly 0.
/// Kuznetsov, Elements of Applied Bifurcation Theory, section 5.4.2.
struct CriticalForm {
    double quadratic = 0; ///< Only for the multiplier 1.
    double cubic = 0;     ///< Negative if it attracts. There is none at a strong resonance.
};

/// From differences of tangents, at steps that shrink until two agree.
CriticalForm criticalFormAt(const Recurrence& rule, const State& point, std::size_t periods, Complex multiplier,
                            const Scales& scales);

/// By falling modulus.
std::vector<Complex> multipliersOf(const Matrix& tangent);
void sortByModulus(std::vector<Complex>& multipliers);

} // namespace phaselab
