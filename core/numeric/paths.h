#pragma once

#include "core/numeric/point.h"

#include <optional>

namespace phaselab {

/// The part of the segment inside the closed rectangle, if it has one and is finite.
std::optional<std::pair<Point, Point>> clippedSegment(Point from, Point to, const Rectangle& window);

/// The parts of the path inside the closed rectangle. A point that is not finite breaks the path.
std::vector<Path> clipped(const Path& path, const Rectangle& window);

/// The path without the points that move it by less than `tolerance`, once scaled by `scale` (Douglas–Peucker).
Path simplified(const Path& path, Point scale, double tolerance);

} // namespace phaselab
