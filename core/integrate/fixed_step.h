#pragma once

#include "core/integrate/leg.h"

namespace phaselab {

/// Takes the legs to their end with the textbook scheme that the options name. Only the last step may be shorter.
void advanceWithFixedStep(const Course& course, std::span<Leg* const> legs);

} // namespace phaselab
