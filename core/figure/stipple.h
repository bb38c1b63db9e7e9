#pragma once

#include "core/figure/panel.h"
#include <span>

namespace phaselab {

/// The points that lie in the frame, as dots of that size.
Stipple stippleOf(const Panel& panel, std::span<const Point> points, Colour colour, double grain);

/// The same cloud in larger dots, of which there are fewer.
Stipple coarsened(const Panel& panel, const Stipple& stipple, double grain);

} // namespace phaselab
