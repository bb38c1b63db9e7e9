#pragma once

#include "core/study/scene.h"
#include "core/views/picture.h"

namespace phaselab {

/// The start that a click at a point of the picture would make, if any.
std::optional<Start> startAt(const Model& model, const Picture& picture, Point point);

/// The start moved to a point. What does not move stays as it was, formulas included.
Start movedStart(const Model& model, const Pointing::Placement& place, Start start, Point point);

/// Starts whose orbits, with those already there, fill the picture evenly. Each goes in the widest gap left.
std::vector<Start> spreadStarts(Scene& scene, const Picture& picture);

} // namespace phaselab
