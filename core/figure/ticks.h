#pragma once

#include "core/figure/panel.h"

namespace phaselab {

/// Ticks at round values, about `most` of them at the most. On a logarithmic axis the range is in powers of ten.
/// On a linear one the labels leave out the factor that `withFactor` states.
std::vector<Tick> ticksFor(Range range, bool logarithmic, double most);

/// The title of a linear axis, with the power of ten that its very large or very small ticks have in common.
MathText withFactor(const MathText& title, Range range);

/// The least of 1, 2 and 5 times a power of ten that is at least `least`.
double roundStep(double least);

} // namespace phaselab
