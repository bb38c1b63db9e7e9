#pragma once

#include "core/numeric/interval.h"

#include <mpfr.h>

namespace phaselab {

// What the enclosures of elementary functions take from MPFR, which rounds correctly. Safe on any thread.

using MpfrFunction = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

/// The doubles next to the function's true value. It takes some microseconds.
Interval roundedOutward(MpfrFunction function, double argument);

/// The function's value, to 256 bits.
Rational preciseValue(MpfrFunction function, double argument);

} // namespace phaselab
