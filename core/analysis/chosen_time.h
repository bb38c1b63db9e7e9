#pragma once

#include "core/integrate/trajectory.h"

namespace phaselab {

/// The time that an orbit takes to show what it does: for each variable to cover most of its range, and to make a few
/// swings if it goes on swinging. A variable that is still on its way at the orbit's end asks for no time.
double timeToShow(const Trajectory& orbit);

} // namespace phaselab
