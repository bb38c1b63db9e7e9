#pragma once

#include "core/figure/math_text.h"

class QPainter;
class QPointF;

namespace phaselab {

/// The width of the text in Latin Modern Math, in the unit of `fontSize`.
double mathWidth(const MathText& text, double fontSize);

/// Draws the text as real glyphs with the painter's pen, from the left end of its baseline.
void drawMath(QPainter& painter, QPointF baseline, const MathText& text, double fontSize);

} // namespace phaselab
