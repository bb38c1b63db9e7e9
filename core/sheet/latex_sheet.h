#pragma once

#include "core/sheet/sheet.h"

namespace phaselab {

/// How wide a formula of a report can be, in ems.
constexpr double widestFormula = 34;

/// It needs only amsmath. A table takes the rules of booktabs where that is loaded, and shrinks to the line where
/// graphicx is.
std::string latexOf(const Sheet& sheet);

} // namespace phaselab
