#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/dynamics/recurrence.h"

namespace phaselab {

/// The zeros of a map's increments are its fixed points. This gives them their multipliers, types and stability.
void judgeFixedPoints(Equilibria& found, const System& map, const Recurrence& rule, bool populations);

} // namespace phaselab
