#pragma once

#include "core/findings/json_values.h"
#include "core/sheet/sheet.h"

// Elasticities are given by parameter, with NaN for one that does not exist.
namespace phaselab {

/// The largest first. Those that are 0 are left out.
Table elasticityTable(const Model& model, const State& elasticities);

Json elasticityData(const Model& model, const State& elasticities);

} // namespace phaselab
