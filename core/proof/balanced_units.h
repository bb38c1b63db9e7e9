#pragma once

#include "core/proof/series.h"

namespace phaselab {

/// A round number for each variable. In those units, and some unit of time, the field's coefficients are as near to 1
/// as least squares on their logarithms can make them. So the result hardly depends on the units that the field had.
std::vector<Node> balancedUnits(ExactGraph& exact, const std::vector<Series>& field);

/// The same field, with its variables measured in those units.
std::vector<Series> inUnits(Graph& graph, std::vector<Series> field, const std::vector<Node>& units);

} // namespace phaselab
