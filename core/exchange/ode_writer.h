#pragma once

#include "core/exchange/foreign_names.h"

namespace phaselab {

/// The text of an XPPAUT file. The error is for a model that is too large for XPPAUT.
Expected<std::string> writeOde(const ExportedOrbit& orbit);

} // namespace phaselab
