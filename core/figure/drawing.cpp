#include "core/figure/drawing.h"

#include "core/numeric/paths.h"

namespace phaselab {
namespace {

constexpr double headClearance = 15;
constexpr double headCell = 0.7 * headClearance;
constexpr std::size_t cellsWithinClearance = 2;

/// With a border all round, so that every cell on the canvas has its neighbours.
std::size_t cellsFor(double size) {
    return static_cast<std::size_t>(std::max(size, 0.0) / headCell) + 1 + 2 * cellsWithinClearance;
}

} // namespace

void addCurve(Panel& panel, const Path& path, const Stroke& stroke) {
    const double tolerance = panel.canvas.tolerance;
    for (Path& part : clipped(path, panel.window()))
        panel.items.emplace_back(Polyline{
            tolerance < draftTolerance ? simplified(part, panel.scale(), tolerance) : std::move(part), stroke});
}

void addLevel(Panel& panel, double height, const Stroke& stroke) {
    addCurve(panel, {{panel.horizontal.range.low, height}, {panel.horizontal.range.high, height}}, stroke);
}

void addUpright(Panel& panel, double position, const Stroke& stroke) {
    addCurve(panel, {{position, panel.vertical.range.low}, {position, panel.vertical.range.high}}, stroke);
}

bool addMarker(Panel& panel, const Marker& marker) {
    const bool visible = panel.window().contains(marker.at);
    if (visible)
        panel.items.emplace_back(marker);
    return visible;
}

Path outlineOf(const Rectangle& rectangle) {
    const auto& [x, y] = rectangle;
    return {{x.low, y.low}, {x.high, y.low}, {x.high, y.high}, {x.low, y.high}};
}

Polyline borderOf(const Rectangle& rectangle, const Stroke& stroke) {
    Path outline = outlineOf(rectangle);
    outline.push_back(outline.front());
    return {outline, stroke};
}

Area rectangleArea(const Rectangle& rectangle, Colour colour) {
    return {{outlineOf(rectangle)}, colour};
}

ArrowheadPlacer::ArrowheadPlacer(const Panel& panel)
    : panel_(panel), columns_(cellsFor(panel.canvas.width)), cells_(columns_ * cellsFor(panel.canvas.height)) {}

bool ArrowheadPlacer::claim(Point at) {
    if (!panel_.labelRoom().contains(at))
        return false;
    const std::size_t first =
        static_cast<std::size_t>(at.y / headCell) * columns_ + static_cast<std::size_t>(at.x / headCell);
    for (std::size_t row = 0; row <= 2 * cellsWithinClearance; ++row)
        for (const std::optional<Point>& other :
             std::span(cells_).subspan(first + row * columns_, 2 * cellsWithinClearance + 1))
            if (other && dot(*other - at, *other - at) < headClearance * headClearance)
                return false;
    cells_[first + cellsWithinClearance * (columns_ + 1)] = at;
    ++taken_;
    return true;
}

Arrows ArrowheadPlacer::along(const Path& path, Colour colour) {
    constexpr std::size_t most = 3;
    constexpr double headLength = 5.5;
    // In a crowd, the places that are still free are not worth a long search.
    constexpr std::size_t crowd = 300;
    const std::size_t mostTries = taken_ < crowd ? 8 * most : 2;
    const double spacing = 0.3 * (panel_.frame.x.width() + panel_.frame.y.width());
    const Rectangle inner = panel_.window().padded(-0.01);
    Arrows heads{{}, Arrows::Form::HeadOnly, colour, headLength};
    double untilNext = std::min(spacing / 5, 30.0);
    std::size_t tries = 0;
    for (std::size_t i = 1; i < path.size() && heads.arrows.size() < most && tries < mostTries; ++i) {
        const auto segment = clippedSegment(path[i - 1], path[i], inner);
        if (!segment)
            continue;
        const Point from = panel_.toCanvas(segment->first);
        const Point step = panel_.toCanvas(segment->second) - from;
        double done = 0;
        while (length(step) - done > untilNext && heads.arrows.size() < most) {
            done += untilNext;
            const Point at = from + done / length(step) * step;
            const bool free = claim(at);
            if (free)
                heads.arrows.push_back({panel_.fromCanvas(at), unit(step)});
            untilNext = free ? spacing : headClearance;
            ++tries;
        }
        untilNext -= length(step) - done;
    }
    return heads;
}

} // namespace phaselab
