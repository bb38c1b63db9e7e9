#pragma once

#include "core/exchange/foreign_names.h"

namespace phaselab {

/// The text of an XPPAUT file. The error is for a model or an orbit that is beyond XPPAUT.
Expected<std::string> writeOde(const ExportedOrbit& orbit);

} // namespace phaselab
