#pragma once

#include "core/numeric/point.h"

#include <functional>

namespace phaselab {

/// A function of the plane that can only be sampled, on a square grid. It may be NaN.
class GridLevels {
public:
    GridLevels(std::function<double(Point)> function, const Rectangle& window, std::size_t cellsPerSide);

    /// Those that are finite, in rising order.
    [[nodiscard]] State sortedValues() const;
    /// By marching squares. Each point is a root on an edge of the grid.
    [[nodiscard]] std::vector<Path> curvesAt(double level) const;

private:
    [[nodiscard]] Point placeOf(std::size_t corner) const;

    std::function<double(Point)> function_;
    Rectangle window_;
    std::size_t side_; ///< In corners.
    State values_;
};

} // namespace phaselab
