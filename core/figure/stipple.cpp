#include "core/figure/stipple.h"

namespace phaselab {

Stipple stippleOf(const Panel& panel, std::span<const Point> points, Colour colour, double grain) {
    constexpr double mostCells = 3000;
    grain = std::max({grain, panel.frame.x.width() / mostCells, panel.frame.y.width() / mostCells});
    const Point cell{grain / panel.scale().x, grain / panel.scale().y};
    const Rectangle window = panel.window();
    const auto columns = static_cast<std::size_t>(window.x.width() / cell.x) + 1;
    // A spare row ends the last run of each column.
    const auto rows = static_cast<std::size_t>(window.y.width() / cell.y) + 2;
    std::vector<char> inked(columns * rows);
    for (const Point point : points)
        if (window.contains(point))
            inked[static_cast<std::size_t>((point.x - window.x.low) / cell.x) * rows +
                  static_cast<std::size_t>((point.y - window.y.low) / cell.y)] = 1;
    Stipple stipple{{}, colour, grain};
    for (auto first = std::ranges::find(inked, 1); first != inked.end();) {
        const auto last = std::find(first, inked.end(), 0);
        const auto [column, row] = std::lldiv(first - inked.begin(), static_cast<long long>(rows));
        const Point low{window.x.low + (static_cast<double>(column) + 0.5) * cell.x,
                        window.y.low + static_cast<double>(row) * cell.y};
        stipple.runs.push_back({low, {low.x, low.y + static_cast<double>(last - first) * cell.y}});
        first = std::find(last, inked.end(), 1);
    }
    return stipple;
}

Stipple coarsened(const Panel& panel, const Stipple& stipple, double grain) {
    const double step = stipple.grain / panel.scale().y;
    Path points;
    for (const Path& run : stipple.runs)
        for (long k = 0; k < std::lround((run[1].y - run[0].y) / step); ++k)
            points.push_back({run[0].x, run[0].y + (static_cast<double>(k) + 0.5) * step});
    return stippleOf(panel, points, stipple.colour, grain);
}

} // namespace phaselab
