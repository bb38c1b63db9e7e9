#pragma once

#include "core/integrate/leg.h"

namespace phaselab {

/// Takes each leg to its end, through all that lanes cannot do: switches and sliding, stiffness, groups of variables
/// too small for a double, and stalls. The course's system is the plain one, whatever the legs' encodings.
void followOneByOne(const Course& course, std::span<Leg* const> legs);

} // namespace phaselab
