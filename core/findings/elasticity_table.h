#pragma once

#include "core/findings/analysis.h"
#include "core/findings/json_values.h"
#include "core/sheet/sheet.h"

// Elasticities are given by parameter, with NaN for one that does not exist.
namespace phaselab {

/// The places of those that are not 0, the largest first.
std::vector<std::size_t> bySize(const State& elasticities);

/// A table in that order, or in the panel a sentence.
void addElasticities(Sheet& sheet, const Model& model, const State& elasticities, Medium medium);

Json elasticityData(const Model& model, const State& elasticities);

} // namespace phaselab
