#pragma once

#include "core/figure/panel.h"

namespace phaselab {

/// With more points than this, pdflatex's memory would run short.
constexpr std::size_t mostTikzPoints = 30'000;

/// A tikzpicture of the figure's exact size, whose text is set in the document's own fonts.
std::string tikzOf(Figure figure);

/// Six hexadecimal digits, for print.
std::string hexOf(const Colour& colour);

/// A length in points, to the hundredth that no printer resolves.
std::string lengthText(double points);

} // namespace phaselab
