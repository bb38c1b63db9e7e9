#pragma once

#include "core/figure/layout.h"
#include "core/study/scene.h"

namespace phaselab {

/// The author's words. What stands between backquotes or dollars is set as mathematics, and so is a text that is wholly
/// a formula of the model or the name of an equilibrium.
MathText authorText(Scene& scene, std::string_view text);

/// What an author would type for that text.
std::string typedText(const MathText& text);

/// The markup with its texts set and its ticks worked out.
Dressing dressingOf(Scene& scene, const Markup& markup);

void addNotes(Panel& panel, Scene& scene, const std::vector<Note>& notes);

/// Records that a label or note of the panel now has its middle at that point of the canvas.
void moveLabel(Markup& markup, const Panel& panel, const Movable& label, Point middle);

/// The topmost label at that point of the canvas.
const Movable* movableAt(const Panel& panel, Point point);

} // namespace phaselab
