#pragma once

#include "core/analysis/chosen_range.h"

namespace phaselab {

/// For an iterated map: a range that holds its fixed points, its starts, and the orbits that stay bounded.
Extent chooseMapExtent(const Model& model, const System& map, const Census& census);

} // namespace phaselab
