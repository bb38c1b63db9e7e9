#pragma once

#include "core/figure/panel.h"

namespace phaselab {

/// The tolerance of a picture that is drawn once, while the hand moves.
constexpr double draftTolerance = 0.2;

/// Adds the visible parts of the path; except in a draft, without the points that would not show.
void addCurve(Panel& panel, const Path& path, const Stroke& stroke);

/// Adds a straight line right across the frame.
void addLevel(Panel& panel, double height, const Stroke& stroke);
void addUpright(Panel& panel, double position, const Stroke& stroke);

/// Returns whether the marker lies in the frame, and so was added.
bool addMarker(Panel& panel, const Marker& marker);

Path outlineOf(const Rectangle& rectangle);
Polyline borderOf(const Rectangle& rectangle, const Stroke& stroke);
Area rectangleArea(const Rectangle& rectangle, Colour colour);

/// Arrowheads along paths: a few on each, and none crowding another.
class ArrowheadPlacer {
public:
    explicit ArrowheadPlacer(const Panel& panel);

    Arrows along(const Path& path, Colour colour);

private:
    /// Takes the place, unless a head stands too near it.
    bool claim(Point at);

    const Panel& panel_;
    std::size_t columns_;
    std::vector<std::optional<Point>> cells_; ///< Over the canvas. Each is too small for two heads.
    std::size_t taken_ = 0;
};

/// Appends to `path` points of `curve(s)` for s in (0, 1], close enough for the polyline to look smooth in the panel.
/// Stretches outside the frame are not refined. `path` must end with curve(0).
template <class Curve>
void appendSmoothly(Path& path, const Panel& panel, const Curve& curve) {
    constexpr double longestUncheckedChord = 40;
    constexpr int deepest = 26;
    const Point scale = panel.scale();
    const Rectangle window = panel.window();
    const auto onPaper = [&](Point vector) { return Point{vector.x * scale.x, vector.y * scale.y}; };
    const auto misses = [](Range range, double a, double b, double bulge) {
        return std::min(a, b) - 4 * std::abs(bulge) > range.high || std::max(a, b) + 4 * std::abs(bulge) < range.low;
    };
    const auto strays = [tolerance = panel.canvas.tolerance](Point middle, Point chord) {
        return dot(chord, chord) > longestUncheckedChord * longestUncheckedChord ||
               squaredDistanceToSegment(middle, {}, chord) > tolerance * tolerance;
    };
    const auto refine = [&](const auto& self, Range part, Point from, Point to, int depth) -> void {
        const Point middle = curve(part.middle());
        const Point bulge = middle - 0.5 * (from + to);
        bool splits = depth < 8 && isFinite(from) != isFinite(to);
        if (isFinite(bulge) && depth < deepest && !misses(window.x, from.x, to.x, bulge.x) &&
            !misses(window.y, from.y, to.y, bulge.y))
            splits = strays(onPaper(middle - from), onPaper(to - from));
        if (splits) {
            self(self, {part.low, part.middle()}, from, middle, depth + 1);
            self(self, {part.middle(), part.high}, middle, to, depth + 1);
        } else {
            path.push_back(to);
        }
    };
    refine(refine, {0, 1}, path.back(), curve(1), 0);
}

} // namespace phaselab
