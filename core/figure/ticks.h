#pragma once

#include "core/figure/panel.h"

namespace phaselab {

/// Ticks at round values, about `most` of them at the most. On a logarithmic axis the range is in powers of ten.
std::vector<Tick> ticksFor(Range range, bool logarithmic, double most);

/// The least of 1, 2 and 5 times a power of ten that is at least `least`.
double roundStep(double least);

} // namespace phaselab
