#pragma once

#include "core/numeric/range.h"

#include <cmath>

namespace phaselab {

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

inline Point operator+(Point a, Point b) {
    return {a.x + b.x, a.y + b.y};
}
inline Point operator-(Point a, Point b) {
    return {a.x - b.x, a.y - b.y};
}
inline Point operator*(double factor, Point a) {
    return {factor * a.x, factor * a.y};
}
inline double dot(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}
inline double length(Point a) {
    return std::sqrt(dot(a, a));
}
inline Point perpendicular(Point a) {
    return {-a.y, a.x};
}
inline bool isFinite(Point a) {
    return std::isfinite(a.x) && std::isfinite(a.y);
}

/// Not finite for the zero vector.
inline Point unit(Point a) {
    const double size = std::hypot(a.x, a.y);
    return {a.x / size, a.y / size};
}

inline double squaredDistanceToSegment(Point point, Point from, Point to) {
    const Point along = to - from;
    const double squared = dot(along, along);
    const double fraction = squared > 0 ? std::clamp(dot(point - from, along) / squared, 0.0, 1.0) : 0.0;
    const Point offset = point - (from + fraction * along);
    return dot(offset, offset);
}

inline double distanceToSegment(Point point, Point from, Point to) {
    return std::sqrt(squaredDistanceToSegment(point, from, to));
}

using Path = std::vector<Point>;

struct Rectangle {
    Range x;
    Range y;

    [[nodiscard]] bool contains(Point point) const { return x.contains(point.x) && y.contains(point.y); }
    [[nodiscard]] Point at(Point fraction) const { return {x.at(fraction.x), y.at(fraction.y)}; }
    [[nodiscard]] Point fractionOf(Point point) const { return {x.fractionOf(point.x), y.fractionOf(point.y)}; }
    [[nodiscard]] Point nearestTo(Point point) const { return {x.clamped(point.x), y.clamped(point.y)}; }
    [[nodiscard]] Rectangle padded(double fraction) const { return {x.padded(fraction), y.padded(fraction)}; }

    bool operator==(const Rectangle&) const = default;
};

} // namespace phaselab
