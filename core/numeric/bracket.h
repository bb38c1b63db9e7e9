#pragma once

#include "core/numeric/range.h"

#include <functional>

namespace phaselab {

/// Where a continuous function changes sign in the bracket, to within `width` or rounding error.
/// Without a change of sign between the ends, the end at which it is nearer 0.
double rootIn(Range bracket, const std::function<double(double)>& function, double width = 0);

/// The bracket, halved until it is no wider than `width` or than rounding error. The condition must fail at its low end
/// and hold at its high end, and still does so at those returned.
Range narrowed(Range bracket, const std::function<bool(double)>& holds, double width = 0);

} // namespace phaselab
