#pragma once

#include "core/analysis/units.h"

namespace phaselab {

/// Whether interval arithmetic shows that the domain has no equilibrium outside the box, however far away.
bool excludesBeyond(const Rates& system, const Box& box, bool populations, const Units& units);

} // namespace phaselab
