#pragma once

#include "core/figure/math_text.h"

class QPainter;
class QPainterPath;
class QPointF;
class QRectF;

namespace phaselab {

/// The width of the text in Latin Modern Math, in the unit of `fontSize`.
double mathWidth(const MathText& text, double fontSize);

/// Draws the text as real glyphs with the painter's pen, from the left end of its baseline.
void drawMath(QPainter& painter, QPointF baseline, const MathText& text, double fontSize);

/// The same as a shape, with the left end of its baseline at the origin.
QPainterPath mathOutline(const MathText& text, double fontSize);

/// The patch of paper under a text of that width, placed likewise.
QRectF patchBehind(double width, double fontSize);

} // namespace phaselab
