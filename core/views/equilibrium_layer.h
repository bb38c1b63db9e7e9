#pragma once

#include "core/figure/label_placer.h"
#include "core/study/scene.h"
#include "core/views/picture.h"

#include <functional>

namespace phaselab {

using Projection = std::function<Point(const State&)>;

Shape shapeOf(const Linearisation& linear);

/// Markers for the isolated equilibria, and bold lines for curves of them.
void addEquilibria(Picture& picture, const NamedEquilibria& equilibria, const Projection& project);

/// Names beside the markers that addEquilibria drew.
void addEquilibriumNames(LabelPlacer& labels, const Picture& picture, const NamedEquilibria& equilibria);

/// Short lines along the real eigenvectors: solid where orbits approach, dashed where they leave.
void addEigenvectors(Panel& panel, const Equilibria& equilibria, const Chart& chart);

} // namespace phaselab
