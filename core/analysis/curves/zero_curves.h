#pragma once

#include "core/base/evidence.h"
#include "core/expr/graph.h"
#include "core/numeric/point.h"

namespace phaselab {

struct ZeroCurves {
    std::vector<Path> curves; ///< An isolated zero is a path of one point.
    bool fillsRegion = false; ///< The function also vanishes on a whole region, of which only the edge is given.
};

/// Where a function of the graph's first two inputs vanishes in a closed rectangle.
///
/// Each factor of the function is traced alone, on the cells of a grid that interval arithmetic cannot exclude.
/// Zeros are found to rounding error on the cells' edges, joined, and refined where the curve bends.
ZeroCurves findZeroCurves(Graph graph, Node root, const Rectangle& window, Quality quality);

} // namespace phaselab
