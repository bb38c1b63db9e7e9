#pragma once

#include "core/findings/regime_table.h"
#include "core/sheet/sheet.h"

namespace phaselab {

/// How wide a formula of a report can be, in ems.
constexpr double widestFormula = 34;

std::string latexOf(const Sheet& sheet);
std::string latexOf(const RegimeTable& table);

} // namespace phaselab
