#pragma once

#include "core/analysis/compartments/passages.h"
#include "core/numeric/point.h"

namespace phaselab {

/// A place for each variable's box, so that the main flow runs from left to right and few arrows cross. Columns are
/// whole numbers from 0; rows go down from 0, by halves.
Path gridPlacesOf(const std::vector<Passage>& passages, std::size_t count);

} // namespace phaselab
