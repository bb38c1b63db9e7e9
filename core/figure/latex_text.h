#pragma once

#include "core/figure/math_text.h"

// LaTeX that pdflatex sets with no package but amsmath. It never holds a command that came from the text.
namespace phaselab {

/// The words as they stand, in text mode. A character that pdflatex cannot set is spelt out as [U+4E2D].
std::string latexText(std::string_view text);

/// In text mode, with its mathematics between dollars.
std::string latexOf(const MathText& text);

/// For math mode: \beta_{1} for "beta1".
std::string latexName(std::string_view spelling);

/// For math mode: a number that roundedText or exactText wrote, with its power of ten.
std::string latexNumber(std::string_view text);

} // namespace phaselab
