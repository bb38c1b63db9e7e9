#pragma once

#include "core/integrate/trajectory.h"
#include "core/views/picture.h"

namespace phaselab {

/// The time and value of a quantity's greatest maximum along an orbit. Nothing if it is greatest at an end.
/// The quantity takes the variables, then the time.
std::optional<Point> peakOf(const Trajectory& orbit, const std::function<double(const State&)>& quantity);

} // namespace phaselab
