#pragma once

#include "core/figure/panel.h"

namespace phaselab {

/// Remembers where curves of one stroke have passed, and which way. In a crowd of orbits most steps only retrace an
/// earlier one, as all the turns round a cycle do, and need not be drawn.
class RetraceFilter {
public:
    /// Its cells are `coarseness` times the canvas's tolerance. Four is a pixel in a draft, and a third of one at rest.
    RetraceFilter(const Panel& panel, double coarseness);

    /// Whether a curve has passed through that point's cell in about that direction.
    [[nodiscard]] bool isTrodden(Point point, Point direction) const {
        const std::size_t cell = cellOf(inCells(point));
        return cell < cells_.size() && (cells_[cell] & headingOf(scaled(direction))) != 0;
    }
    /// Into how many equal pieces to cut an arc through three points, to keep within the canvas's tolerance. Nothing if
    /// it is too long or too bent to be taken for a parabola.
    [[nodiscard]] std::optional<int> piecesFor(Point from, Point middle, Point to) const {
        const Point chord = scaled(to - from);
        const double stray = std::sqrt(squaredDistanceToSegment(scaled(middle - from), {}, chord)) / tolerance_;
        if (!(stray < 30 && length(chord) < 400 * tolerance_))
            return std::nullopt;
        return static_cast<int>(std::sqrt(stray)) + 1;
    }
    void tread(std::span<const Point> path);

private:
    /// One bit for each quadrant.
    static std::uint8_t headingOf(Point direction) {
        return 1U << ((direction.x < 0 ? 1U : 0U) + (direction.y < 0 ? 2U : 0U));
    }
    [[nodiscard]] Point scaled(Point vector) const { return {vector.x * scale_.x, vector.y * scale_.y}; }
    [[nodiscard]] Point inCells(Point point) const { return scaled(point - origin_); }
    /// Past the last cell for a position outside.
    [[nodiscard]] std::size_t cellOf(Point at) const {
        if (!(at.x >= 0 && at.x < size_.x && at.y >= 0 && at.y < size_.y))
            return cells_.size();
        return static_cast<std::size_t>(static_cast<int>(at.y)) * columns_ + static_cast<int>(at.x);
    }

    double cellSize_;
    double tolerance_; ///< In cells.
    Point origin_;
    Point scale_;
    Point size_;
    std::size_t columns_;
    std::vector<std::uint8_t> cells_;
};

} // namespace phaselab
