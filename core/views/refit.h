#pragma once

#include "core/study/scene.h"

// What to do where the ranges no longer suit the study.
namespace phaselab {

/// Equilibria that the sliders have moved out of the chosen ranges. Only a final scene looks for them.
std::vector<State> equilibriaOutOfSight(Scene& scene);

/// The study's views, with each plane zoomed out as far as its starts need. A range that the user gave stays as it is.
std::vector<ViewSpec> viewsHoldingStarts(Scene& scene);

/// Round ranges that hold the orbits and the cycles. Of an orbit that blows up, only the start counts.
Ranges rangesOfOrbits(Scene& scene);

} // namespace phaselab
