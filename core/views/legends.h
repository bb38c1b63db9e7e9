#pragma once

#include "core/figure/layout.h"
#include "core/study/scene.h"

namespace phaselab {

/// The name of a variable, or t for the index past them.
MathText inputName(const Model& model, std::size_t input);

/// "K = 2, d = 0.4": the values of the parameters that differ among the frozen and the present curves.
MathText distinguishingValues(const Study& study, const ParameterValues& values);

/// An entry for each frozen set of curves and one for the present ones. None if nothing is frozen.
std::vector<LegendEntry> frozenLegend(const Study& study, const Stroke& present);

/// "z = 1.5, t = 0": what the chart holds fixed, as far as the equations depend on it.
MathText sliceValues(const Model& model, const Chart& chart);

} // namespace phaselab
