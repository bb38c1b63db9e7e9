#include "widgets/render/formula_painter.h"

#include "core/base/mapped.h"
#include "core/figure/latex_formula.h"
#include "widgets/render/math_painter.h"

#include <QPainter>

// The proportions follow TeX's, in ems.
namespace phaselab {
namespace {

using enum Term::Kind;

constexpr double axisHeight = 0.25;
constexpr double rule = 0.055;

FormulaBox boxOf(const MathText& text, double em) {
    return {mathWidth(text, em), 0.72 * em, 0.25 * em, {{text, {}, em}}};
}

FormulaBox sign(const std::string& text, double em, double space = 0) {
    FormulaBox box;
    box.append(boxOf(words(text), em), space * em);
    box.width += space * em;
    return box;
}

FormulaBox set(const Term& term, double em);

FormulaBox fenced(const FormulaBox& inner, const std::string& open, const std::string& close, double em) {
    const double half = std::max(inner.ascent - axisHeight * em, inner.descent + axisHeight * em);
    const auto fence = [&](const std::string& glyph) {
        if (half < 0.72 * em)
            return sign(glyph, em);
        const QPainterPath outline = mathOutline(words(glyph), em).translated(0, axisHeight * em);
        FormulaBox box{1.35 * mathWidth(words(glyph), em), half + axisHeight * em, half - axisHeight * em};
        box.shapes = QTransform::fromScale(1.35, 2 * half / em).map(outline).translated(0, -axisHeight * em);
        return box;
    };
    FormulaBox box = fence(open);
    box.append(inner);
    box.append(fence(close));
    return box;
}

FormulaBox partOf(const Term& whole, std::size_t index, double em) {
    const FormulaBox box = set(whole.parts[index], em);
    return needsBrackets(whole, index) ? fenced(box, "(", ")", em) : box;
}

FormulaBox fraction(const FormulaBox& above, const FormulaBox& below, double em) {
    const double width = std::max(above.width, below.width) + 0.3 * em;
    FormulaBox box{width};
    box.place(above, {(width - above.width) / 2, -(axisHeight + 0.12) * em - above.descent});
    box.place(below, {(width - below.width) / 2, (0.16 - axisHeight) * em + below.ascent});
    box.shapes.addRect(0.08 * em, -(axisHeight + rule / 2) * em, width - 0.16 * em, rule * em);
    return box;
}

FormulaBox radical(const FormulaBox& inner, double em) {
    const double top = -inner.ascent - 0.12 * em;
    const double hook = std::max(inner.descent - 0.55 * em, (top + inner.descent) / 2);
    QPainterPath line({0.05 * em, hook + 0.1 * em});
    for (const QPointF corner :
         {QPointF(0.2 * em, hook), {0.42 * em, inner.descent}, {0.75 * em, top}, {0.85 * em + inner.width, top}})
        line.lineTo(corner);
    FormulaBox box{0.9 * em + inner.width, 0.1 * em - top};
    box.shapes = QPainterPathStroker(QPen(Qt::black, rule * em)).createStroke(line).simplified();
    box.place(inner, {0.8 * em, 0});
    return box;
}

FormulaBox listOf(const std::vector<Term>& parts, double em) {
    FormulaBox box;
    for (const Term& part : parts) {
        if (&part != parts.data())
            box.append(sign(", ", em));
        box.append(set(part, em));
    }
    return box;
}

FormulaBox call(const Term& term, double em) {
    const FormulaBox inner = listOf(term.parts, em);
    if (term.text == "sqrt")
        return radical(inner, em);
    if (term.text == "abs")
        return fenced(inner, "|", "|", em);
    const std::string_view name = operatorName(term.text);
    FormulaBox box = boxOf(name.empty() ? mathName(term.text) : words(std::string(name)), em);
    if (term.text == "tr" || term.text == "det")
        box.append(inner, 0.2 * em);
    else if (!term.parts.empty())
        box.append(fenced(inner, "(", ")", em));
    return box;
}

FormulaBox matrix(const Term& term, double em) {
    std::vector<double> widths(term.parts.front().parts.size());
    const auto rows = mapped(
        term.parts, [&](const Term& row) { return mapped(row.parts, [&](const Term& one) { return set(one, em); }); });
    for (const auto& row : rows)
        std::ranges::transform(row, widths, widths.begin(), [&](const FormulaBox& cell, double width) {
            return std::max(width, cell.width + 0.8 * em);
        });
    FormulaBox grid;
    for (const auto& row : rows) {
        FormulaBox line;
        for (std::size_t k = 0; k < row.size(); ++k) {
            const double left = line.width;
            line.place(row[k], {left + (widths[k] - row[k].width) / 2, 0});
            line.width = left + widths[k];
        }
        grid.place(line, {0, grid.descent + line.ascent + (&row == rows.data() ? 0 : 0.3 * em)});
    }
    FormulaBox centred;
    centred.place(grid, {0, -grid.descent / 2 - axisHeight * em});
    return fenced(centred, "(", ")", em);
}

/// The parts of a sum or a relation, each with the sign before it. A line may break between them.
std::vector<FormulaBox> piecesOf(const Term& term, double em) {
    if (term.kind != Sum && term.kind != Relation)
        return {set(term, em)};
    std::vector<FormulaBox> pieces;
    for (std::size_t k = 0; k < term.parts.size(); ++k) {
        const Term& part = term.parts[k];
        const bool subtracted = term.kind == Sum && k > 0 && part.kind == Negative;
        std::vector<FormulaBox> own = subtracted               ? std::vector{partOf(part, 0, em)}
                                      : needsBrackets(term, k) ? std::vector{partOf(term, k, em)}
                                                               : piecesOf(part, em);
        pieces.push_back(k == 0                  ? FormulaBox()
                         : term.kind == Relation ? sign(term.text, em, 0.28)
                                                 : sign(subtracted ? "−" : "+", em, 0.2));
        pieces.back().append(own.front());
        std::move(own.begin() + 1, own.end(), std::back_inserter(pieces));
    }
    return pieces;
}

FormulaBox set(const Term& term, double em) {
    FormulaBox box;
    switch (term.kind) {
    case Number: return boxOf(mathNumber(term.text), em);
    case Name: return boxOf(mathName(term.text), em);
    case Words: return sign(term.text, em);
    case Sum:
    case Relation:
        for (const FormulaBox& piece : piecesOf(term, em))
            box.append(piece);
        break;
    case Negative:
        box = sign("−", em);
        box.append(partOf(term, 0, em));
        break;
    case Product:
        for (std::size_t k = 0; k < term.parts.size(); ++k) {
            if (k > 0 && needsTimes(term.parts[k]))
                box.append(sign("·", em, 0.15));
            box.append(partOf(term, k, em), k == 0                                                 ? 0
                                            : isWordy(term.parts[k]) || isWordy(term.parts[k - 1]) ? 0.17 * em
                                                                                                   : 0.03 * em);
        }
        break;
    case Quotient: return fraction(set(term.parts[0], em), set(term.parts[1], em), em);
    case Power: {
        box = partOf(term, 0, em);
        const Term& exponent = term.parts[1];
        const bool slashed = exponent.kind == Quotient && sizeOf(exponent) == 2;
        const FormulaBox raised = slashed ? sign(plainOf(exponent), scriptScale * em) : set(exponent, scriptScale * em);
        box.place(raised, {box.width, 0.34 * em - box.ascent});
        break;
    }
    case Call: return call(term, em);
    case Tuple: return fenced(listOf(term.parts, em), "(", ")", em);
    case Rows: return matrix(term, em);
    }
    return box;
}

void stack(FormulaBox& whole, const FormulaBox& line, double indent, double gap) {
    const bool first = whole.glyphs.empty();
    whole.place(line, {first ? 0 : indent, first ? 0 : whole.descent + gap + line.ascent});
}

} // namespace

void FormulaBox::place(const FormulaBox& other, QPointF at) {
    for (const Glyphs& one : other.glyphs)
        glyphs.push_back({one.text, one.at + at, one.size});
    shapes.addPath(other.shapes.translated(at));
    width = std::max(width, at.x() + other.width);
    ascent = std::max(ascent, other.ascent - at.y());
    descent = std::max(descent, other.descent + at.y());
}

void FormulaBox::draw(QPainter& painter, QPointF baseline) const {
    // Latin Modern's hairlines are too faint at a screen's resolution, unless they are inked twice.
    for (int pass = painter.deviceTransform().determinant() < 2 ? 0 : 1; pass < 2; ++pass) {
        for (const Glyphs& one : glyphs)
            drawMath(painter, baseline + one.at, one.text, one.size);
        painter.fillPath(shapes.translated(baseline), painter.pen().color());
    }
}

FormulaBox typeset(const Term& term, double fontSize, double room) {
    FormulaBox whole;
    FormulaBox line;
    for (const FormulaBox& piece : piecesOf(term, fontSize)) {
        // A short left side is not worth a line of its own.
        if (line.width > 3.5 * fontSize && line.width + piece.width + (whole.glyphs.empty() ? 0 : fontSize) > room)
            stack(whole, std::exchange(line, {}), fontSize, 0.3 * fontSize);
        line.append(piece);
    }
    stack(whole, line, fontSize, 0.3 * fontSize);
    return whole;
}

FormulaBox typeset(const MathText& text, double fontSize, double room) {
    FormulaBox whole;
    for (const MathText& line : wrapped(text, room, fontSize))
        stack(whole, boxOf(line, fontSize), 0, 0.22 * fontSize);
    return whole;
}

} // namespace phaselab
