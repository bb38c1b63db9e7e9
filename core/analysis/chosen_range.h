#pragma once

#include "core/model/system.h"

#include <stop_token>

namespace phaselab {

/// Where and for how long to look at a model.
struct Extent {
    Box box;
    double duration = 0;
};

/// The model's own ranges and time. Where the text gives none, a range that holds the equilibria, the starts and
/// their orbits, and a time that suits the rates there.
Extent chooseExtent(const Model& model, const ParameterValues& values, const std::stop_token& stop = {});

/// The slider's ends in the text, else a round span about the parameter's value.
Range sliderSpan(const Parameter& parameter);

/// The least of 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6 and 8 times a power of ten that is at least the positive `value`.
double roundAbove(double value);

} // namespace phaselab
