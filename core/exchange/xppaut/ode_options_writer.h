#pragma once

#include "core/exchange/foreign_names.h"

namespace phaselab {

/// The lines that tell XPPAUT the time, the method and its tolerances. Throws a Refusal if it has none that would do.
std::vector<std::string> odeMethodLines(const ExportedOrbit& orbit);

} // namespace phaselab
