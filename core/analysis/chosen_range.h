#pragma once

#include "core/analysis/equilibria/census.h"

#include <stop_token>

namespace phaselab {

/// Where and for how long to look at a model.
struct Extent {
    Box box;
    double duration = 0;
    std::vector<State> samples; ///< Starts to show where the text has none.
};

/// The model's own ranges and time. Where the text gives none, a range that holds the meaningful equilibria, the
/// oscillations round them, the starts and their orbits, and a time in which those show what they do.
Extent chooseExtent(const Model& model, const System& system, const Census& census, const std::stop_token& stop = {});

/// The box, grown to hold the meaningful equilibria if the census is sure of them all. It is quick enough for a drag.
Box boxHolding(const Census& census, Box box);

/// A round box that holds the states and the origin. There must be at least one state.
Box boxAround(const std::vector<State>& states, bool populations);

/// The slider's ends in the text, else a round span about the parameter's value.
Range sliderSpan(const Parameter& parameter);

/// A round span with room on both sides of the value.
Range spanAbout(double value);

} // namespace phaselab
