#pragma once

#include "core/study/scene.h"
#include "core/views/picture.h"

namespace phaselab {

/// The start at a point of the picture, to the few digits that a pointer can mean. The picture must have a chart.
Start startAt(const Model& model, const Picture& picture, Point point);

/// The start moved to a point of the picture. What the picture does not show of it stays as it was.
Start movedStart(const Model& model, const Picture& picture, const Start& start, Point point);

/// Starts whose orbits, with those already there, fill the picture evenly. Each goes in the widest gap left.
std::vector<Start> spreadStarts(Scene& scene, const Picture& picture);

} // namespace phaselab
