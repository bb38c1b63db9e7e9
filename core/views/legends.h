#pragma once

#include "core/figure/layout.h"
#include "core/study/scene.h"
#include "core/views/picture.h"

namespace phaselab {

/// The name of a variable, or t for the index past them.
MathText inputName(const Model& model, std::size_t input);

/// An entry for each frozen set of curves and one for the present ones. None if nothing is frozen.
std::vector<LegendEntry> frozenLegend(const Study& study, const Stroke& present);

/// "z = 1.5, t = 0", for those inputs.
MathText heldValues(const Model& model, const std::vector<std::size_t>& inputs, const State& values);

/// What the chart holds fixed, as far as the equations depend on it.
MathText sliceValues(const Model& model, const Chart& chart);

/// A formula as typed, with its names in italics and simple powers raised.
MathText mathFormula(const Model& model, std::string_view text);

/// Says in the legend why a formula is not drawn.
LegendEntry faultEntry(std::string_view formula, const Diagnostic& fault);

/// A view that cannot be drawn, and why.
Picture notice(const Canvas& canvas, const Message& why);

} // namespace phaselab
