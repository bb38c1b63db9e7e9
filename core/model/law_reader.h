#pragma once

#include "core/model/model.h"

// What kind of model a text is: with transitions, delays, orders, noise, jumps, steps or events. Both throw a Refusal.
namespace phaselab {

/// Once the rates are built.
void readLaw(Model& model, const syntax::Text& text);

/// Once the starts, the sliders and the time are read.
void finishLaw(Model& model, const syntax::Text& text);

} // namespace phaselab
