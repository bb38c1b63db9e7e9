#pragma once

#include "core/views/regime_table.h"
#include "core/views/sheet.h"

namespace phaselab {

/// How wide a formula of a report can be, in ems.
constexpr double widestFormula = 34;

std::string latexOf(const Sheet& sheet);
std::string latexOf(const RegimeTable& table);

} // namespace phaselab
