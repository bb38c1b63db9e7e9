#pragma once

#include "core/analysis/chosen_range.h"

namespace phaselab {

/// For an iterated map: a range that holds its fixed points, its starts, and the orbits that stay bounded.
Extent chooseMapExtent(const Model& model, const System& map, const Census& census);

/// A map can leap out of the orthant though it does not leave from its faces. Whether some orbit from inside stays
/// bounded, and keeps taking negative values.
bool lingersOutsideOrthant(const System& map, std::vector<State> starts);

} // namespace phaselab
