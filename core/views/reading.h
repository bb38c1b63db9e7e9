#pragma once

#include "core/figure/panel.h"

namespace phaselab {

// Numbers off a picture.

/// The nearest point of a curve of data, if one lies within `reach` of a point of the canvas.
std::optional<Point> snappedToCurve(const Panel& panel, Point onCanvas, double reach);

/// "x = 1.25", to a thousandth of the axis or of its lane.
MathText readingOf(const Axis& axis, double position);

} // namespace phaselab
