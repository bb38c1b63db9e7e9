#pragma once

#include "core/figure/label_placer.h"
#include "core/figure/layout.h"
#include "core/study/scene.h"
#include "core/views/picture.h"

namespace phaselab {

/// For what has a negative population.
constexpr Colour meaningless{Ink::Text, 0, 0.4};

Shape shapeOf(const Linearisation& linear);

/// Solid is stable, dashed unstable, dotted undecided.
Dash dashOf(Stability stability);

/// Adds one equilibrium's marker, if it lies in the frame. A negative population's is pale.
void addEquilibrium(Picture& picture, const NamedEquilibria& equilibria, std::size_t index, Point at);

/// What the lines of the curves of equilibria mean, and what a pale marker does.
std::vector<LegendEntry> equilibriumLegend(const NamedEquilibria& equilibria);

/// Markers for the isolated equilibria, and bold lines for curves of them.
void addEquilibria(Picture& picture, const NamedEquilibria& equilibria, const Projection& project);

/// Shades the parts of the range that may hold more equilibria.
void addUnsettled(Panel& panel, const Equilibria& equilibria, const Chart& chart);
LegendEntry unsettledLegend();

/// Names beside the markers that addEquilibria drew.
void addEquilibriumNames(LabelPlacer& labels, const Picture& picture, const NamedEquilibria& equilibria);

/// Short lines along the real eigenvectors: solid where orbits approach, dashed where they leave.
void addEigenvectors(Panel& panel, const Equilibria& equilibria, const Chart& chart);

} // namespace phaselab
