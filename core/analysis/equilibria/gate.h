#pragma once

#include "core/analysis/equilibria/equilibria.h"

namespace phaselab {

/// The last check of a list of equilibria, which owes nothing to the search that made it. A proved point must lie in
/// its enclosure, which must be tight and hold a zero of the rates; any other must make the rates vanish to rounding
/// error; and a curve must do so at each of its points. What fails is taken off the list, and its place left unsettled.
void checkEquilibria(Equations& rates, Equilibria& found);

} // namespace phaselab
