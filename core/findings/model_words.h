#pragma once

#include "core/figure/math_text.h"
#include "core/model/model.h"
#include "core/sheet/sheet.h"
#include "core/study/chart.h"

// A model's names and values, set as mathematics.
namespace phaselab {

/// The name of a variable, or t for the index past them.
MathText inputName(const Model& model, std::size_t input);

/// T, unless the model gives that another sense.
std::string finalTimeNameOf(const Model& model);

/// "K = 2, d = 0.4". A long list is cut short.
MathText namedValues(const std::vector<std::pair<MathText, double>>& values);

/// "z = 1.5, t = 0", for those inputs.
MathText heldValues(const Model& model, const std::vector<std::size_t>& inputs, const State& values);

/// What the chart holds fixed, as far as the equations depend on it.
MathText sliceValues(const Model& model, const Chart& chart);

/// "0 ≤ S ≤ 7" for each of the first few variables.
Table::Cell mathBox(const Model& model, const Box& box);

/// "0.0625 ± 0.428i", with each conjugate pair once.
Table::Cell mathSpectrum(const std::vector<std::complex<double>>& values, int digits);

/// Up to three variables make a point, headed "(S, T)". More are given one by one, with their names.
Table::Column stateColumn(const Model& model);
Table::Cell stateCell(const Model& model, const State& state, int digits);

/// "no biological meaning", or nothing.
Table::Cell meaningCell(bool meaningful);

/// A formula as typed, with its names in italics and simple powers raised.
MathText mathFormula(const Model& model, std::string_view text);

} // namespace phaselab
