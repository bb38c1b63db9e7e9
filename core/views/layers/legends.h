#pragma once

#include "core/figure/layout.h"
#include "core/findings/model_words.h"
#include "core/study/scene.h"
#include "core/views/framing.h"
#include "core/views/picture.h"

namespace phaselab {

/// An entry for each frozen set of curves and one for the present ones. None if nothing is frozen.
std::vector<LegendEntry> frozenLegend(const Study& study, const Stroke& present);

/// Adds the entry unless one has its text, and returns whether it did.
bool addOnce(std::vector<LegendEntry>& legend, const LegendEntry& entry);

/// Says in the legend why a formula is not drawn.
LegendEntry faultEntry(std::string_view formula, const Diagnostic& fault);

/// On a screen, a short note that the solver has left something out.
void noteUnfinished(std::vector<LegendEntry>& legend, const std::vector<Message>& unfinished, const Framing& framing);

/// A view that cannot be drawn, and why.
Picture notice(const Canvas& canvas, const Message& why);

} // namespace phaselab
