#pragma once

#include "core/base/notation.h"
#include "core/figure/math_text.h"

#include <QPainterPath>

namespace phaselab {

/// A formula set in two dimensions, in Latin Modern. Lengths are in the unit of its font size, with y downward from the
/// baseline.
struct FormulaBox {
    struct Glyphs {
        MathText text;
        QPointF at;
        double size = 1;
    };

    double width = 0;
    double ascent = 0;
    double descent = 0;
    std::vector<Glyphs> glyphs;
    QPainterPath shapes; ///< Bars, radicals and tall brackets.

    /// Adds another, with the left end of its baseline at that point.
    void place(const FormulaBox& other, QPointF at);
    void append(const FormulaBox& other, double gap = 0) { place(other, {width + gap, 0}); }
    /// With the painter's pen.
    void draw(QPainter& painter, QPointF baseline) const;
};

/// Sums and relations are broken into lines to fit `room` where they can be.
FormulaBox typeset(const Term& term, double fontSize, double room);

/// Words, wrapped to fit.
FormulaBox typeset(const MathText& text, double fontSize, double room);

} // namespace phaselab
