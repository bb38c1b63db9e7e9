#pragma once

#include "core/sheet/sheet.h"

namespace phaselab {

/// For a terminal: tables have their columns aligned, and numbers are spelt as they are typed.
std::string plainText(const Sheet& sheet);

} // namespace phaselab
