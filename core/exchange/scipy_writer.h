#pragma once

#include "core/exchange/foreign_names.h"

namespace phaselab {

/// A Python script that prints the orbit as CSV, from SciPy's solve_ivp.
Expected<std::string> writeScipy(const ExportedOrbit& orbit);

} // namespace phaselab
