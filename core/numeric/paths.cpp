#include "core/numeric/paths.h"

#include <optional>

namespace phaselab {
namespace {

/// Narrows `part` to the fractions of a segment whose coordinate lies in `range` (Liang–Barsky).
bool narrow(Range& part, double from, double to, Range range) {
    if (from == to)
        return range.contains(from);
    const double atLow = (range.low - from) / (to - from);
    const double atHigh = (range.high - from) / (to - from);
    part = {std::max(part.low, std::min(atLow, atHigh)), std::min(part.high, std::max(atLow, atHigh))};
    return part.low < part.high;
}

std::optional<std::pair<Point, Point>> clippedSegment(Point from, Point to, const Rectangle& window) {
    if (window.contains(from) && window.contains(to))
        return {{from, to}};
    Range part;
    if (!isFinite(to - from) || !narrow(part, from.x, to.x, window.x) || !narrow(part, from.y, to.y, window.y))
        return std::nullopt;
    const auto end = [&](Point original, double fraction) {
        const Point cut = window.contains(original) ? original : from + fraction * (to - from);
        return Point{window.x.clamped(cut.x), window.y.clamped(cut.y)};
    };
    return {{end(from, part.low), end(to, part.high)}};
}

} // namespace

std::vector<Path> clipped(const Path& path, const Rectangle& window) {
    if (path.size() == 1 && window.contains(path.front()))
        return {path};
    std::vector<Path> parts;
    bool continues = false;
    for (std::size_t i = 1; i < path.size(); ++i) {
        const auto segment = clippedSegment(path[i - 1], path[i], window);
        if (segment && !continues)
            parts.push_back({segment->first});
        if (segment)
            parts.back().push_back(segment->second);
        continues = segment && window.contains(path[i]);
    }
    return parts;
}

Path simplified(const Path& path, Point scale, double tolerance) {
    // Working in stretches bounds the method's quadratic worst case, which a spiral reaches.
    constexpr std::size_t longestStretch = 16;
    if (path.size() < 3)
        return path;
    const auto scaled = [&](std::size_t i) {
        return Point{(path[i].x - path[0].x) * scale.x, (path[i].y - path[0].y) * scale.y};
    };
    Path kept{path.front()};
    std::vector<std::size_t> ends;
    for (std::size_t first = 0; first + 1 < path.size();) {
        if (ends.empty())
            ends.push_back(std::min(first + longestStretch, path.size() - 1));
        const std::size_t last = ends.back();
        std::size_t farthest = first;
        double largest = tolerance * tolerance;
        for (std::size_t i = first + 1; i < last; ++i) {
            const double distance = squaredDistanceToSegment(scaled(i), scaled(first), scaled(last));
            if (distance > largest) {
                largest = distance;
                farthest = i;
            }
        }
        if (farthest != first) {
            ends.push_back(farthest);
        } else {
            kept.push_back(path[last]);
            first = last;
            ends.pop_back();
        }
    }
    return kept;
}

} // namespace phaselab
