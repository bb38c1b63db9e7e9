#pragma once

#include "core/analysis/chosen_range.h"

namespace phaselab {

/// For a model with memory or chance: a range that holds its equilibria and the orbits of its starts.
Extent chooseSampledExtent(const Model& model, const ParameterValues& values, const Census& census,
                           const std::stop_token& stop);

} // namespace phaselab
