#pragma once

#include "core/figure/panel.h"

namespace phaselab {

/// A window cut into equal cells, row by row from below, each with the number of its region.
struct RegionGrid {
    Rectangle window;
    std::size_t side = 0; ///< Cells along each edge.
    std::vector<std::size_t> cells;

    /// The centres of the cells of each of the first `count` regions.
    [[nodiscard]] std::vector<Path> centres(std::size_t count) const;
};

/// The centre of a cell of such a grid, in fractions of the window.
inline Point cellCentre(std::size_t cell, std::size_t side) {
    const auto along = [&](std::size_t line) { return (static_cast<double>(line) + 0.5) / static_cast<double>(side); };
    return {along(cell % side), along(cell / side)};
}

/// Fills each region with its colour, and smooths the stairs of the grid off its edges. A cell whose number has no
/// colour stays blank.
void addRegions(Panel& panel, const RegionGrid& grid, const std::vector<Colour>& colours);

} // namespace phaselab
