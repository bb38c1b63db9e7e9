#include "core/numeric/paths.h"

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

} // namespace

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

std::vector<Path> clipped(const Path& path, const Rectangle& window) {
    if (path.size() == 1 && window.contains(path.front()))
        return {path};
    const auto isOutside = [&](Point point) { return !window.contains(point); };
    std::vector<Path> parts;
    for (auto next = path.begin() + (path.empty() ? 0 : 1); next != path.end(); ++next) {
        const auto segment = clippedSegment(next[-1], *next, window);
        if (!segment)
            continue;
        const auto outside = std::find_if(next, path.end(), isOutside);
        Path& part = parts.emplace_back();
        part.reserve(outside - next + 2);
        part.push_back(segment->first);
        part.insert(part.end(), next, outside);
        if (outside == path.end())
            break;
        if (const auto last = clippedSegment(outside[-1], *outside, window))
            part.push_back(last->second);
        next = outside;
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
