#pragma once

#include "core/numeric/point.h"

namespace phaselab {

/// The connected parts of a square grid whose cells have one label and lie on no curve.
struct GridParts {
    struct Part {
        std::vector<std::size_t> cells; ///< The farthest from its edges first.
        int depth = 0;                  ///< Of that one, in cells.
    };

    std::vector<Part> parts;         ///< Largest first.
    std::vector<std::size_t> owners; ///< Of each cell. One on a curve or in a crumb goes to the nearest part.
};

/// The curves are in fractions of the grid.
GridParts partsOfGrid(std::span<const std::size_t> labels, std::size_t side, std::span<const Path> curves,
                      std::size_t mostParts);

} // namespace phaselab
