#pragma once

#include "core/model/model.h"

namespace phaselab {

struct PinnedValue {
    Span span;
    double value;
};

/// Starts, ranges, the time and the step use parameters at their values in the text. These are the formulas among them
/// that must become numbers if `values` are written into the text, so that they do not move.
std::vector<PinnedValue> valuesToPin(const Model& model, const ParameterValues& values);

} // namespace phaselab
