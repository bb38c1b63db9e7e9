#pragma once

#include "core/numeric/interval.h"

namespace phaselab {

// The true values of the common functions at a double, enclosed within a few units in the last place, and about a
// hundred times sooner than MPFR would. They rest on IEEE arithmetic and on MPFR's constants alone.

Interval expAt(double x);
/// For x ≥ 0.
Interval logAt(double x);
Interval sinAt(double x);
Interval cosAt(double x);
Interval atanAt(double x);
Interval sinhAt(double x);
Interval coshAt(double x);
Interval tanhAt(double x);

} // namespace phaselab
