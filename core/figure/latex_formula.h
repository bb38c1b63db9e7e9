#pragma once

#include "core/base/notation.h"

namespace phaselab {

/// For math mode, with amsmath.
std::string latexOf(const Term& term);

/// Whether a factor is set as a word, which would run into its neighbours without a thin space.
bool isWordy(const Term& factor);

/// About how wide LaTeX sets it in a display, in ems.
double displayWidth(const Term& term);

/// The same as latexOf, with `lineBreak` between the terms of a sum that would be wider than `ems`.
std::string latexLines(const Term& term, double ems, std::string_view lineBreak);

/// The name that mathematics gives to one of the language's functions, if it is set upright: "ln" for log.
std::string_view operatorName(std::string_view function);

} // namespace phaselab
