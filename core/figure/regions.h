#pragma once

#include "core/figure/panel.h"

namespace phaselab {

/// A window cut into equal cells, row by row from below, each with the number of its region.
struct RegionGrid {
    Rectangle window;
    std::size_t side = 0; ///< Cells along each edge.
    std::vector<std::size_t> cells;
};

/// Fills each region with its colour, and smooths the stairs of the grid off its edges. A cell whose number has no
/// colour stays blank.
void addRegions(Panel& panel, const RegionGrid& grid, const std::vector<Colour>& colours);

} // namespace phaselab
