#pragma once

#include "core/model/system.h"

// Systems that carry what happens to small displacements of their first `size` variables, across jumps and steps too.
namespace phaselab {

/// With the first variables measured in those sizes.
System inSizes(const System& system, const State& sizes);

/// With the tangent matrix as further variables, row by row. Then, if asked for, the integral of its trace.
System withTangent(const System& system, std::size_t size, bool withVolume = false);

/// With one displacement, which is kept at its length, and then the logarithm of how much it has been stretched.
System withStretch(const System& system, std::size_t size);

} // namespace phaselab
