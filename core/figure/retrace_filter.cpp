#include "core/figure/retrace_filter.h"

namespace phaselab {
namespace {

double cellSizeFor(const Panel& panel, double coarseness) {
    constexpr double mostCells = 8e6;
    return std::max(coarseness * panel.canvas.tolerance,
                    std::sqrt(panel.canvas.width * panel.canvas.height / mostCells));
}

} // namespace

RetraceFilter::RetraceFilter(const Panel& panel, double coarseness)
    : cellSize_(cellSizeFor(panel, coarseness)), tolerance_(panel.canvas.tolerance / cellSize_),
      origin_(panel.window().at({})), scale_(1 / cellSize_ * panel.scale()),
      size_(1 / cellSize_ * Point{std::max(panel.frame.x.width(), 0.0), std::max(panel.frame.y.width(), 0.0)}),
      columns_(static_cast<std::size_t>(size_.x) + 1), cells_(columns_ * (static_cast<std::size_t>(size_.y) + 1)) {}

void RetraceFilter::tread(std::span<const Point> path) {
    for (std::size_t k = 1; k < path.size(); ++k) {
        const Point from = inCells(path[k - 1]);
        const Point to = inCells(path[k]);
        if (cellOf(from) == cells_.size() || cellOf(to) == cells_.size())
            continue;
        const Point step = to - from;
        const std::uint8_t heading = headingOf(step);
        const int pieces = static_cast<int>(std::max(std::abs(step.x), std::abs(step.y))) + 1;
        const Point piece = 1.0 / pieces * step;
        std::uint8_t* const cells = cells_.data();
        const std::size_t columns = columns_;
        Point at = from + 0.5 * piece;
        for (int done = 0; done < pieces; ++done, at = at + piece)
            cells[static_cast<int>(at.y) * columns + static_cast<int>(at.x)] |= heading;
    }
}

} // namespace phaselab
