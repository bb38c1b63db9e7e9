#include "core/figure/drawing.h"

#include "core/numeric/paths.h"

namespace phaselab {

void addCurve(Panel& panel, const Path& path, const Stroke& stroke) {
    for (const Path& part : clipped(path, panel.window()))
        panel.items.emplace_back(Polyline{simplified(part, panel.scale(), panel.canvas.tolerance), stroke});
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

Arrows ArrowheadPlacer::along(const Path& path, Colour colour, double sense, std::size_t most) {
    constexpr double headLength = 5.5;
    constexpr double clearance = 15;
    const double spacing = 0.3 * (panel_.frame.x.width() + panel_.frame.y.width());
    const Rectangle inner = panel_.window().padded(-0.01);
    Arrows heads{{}, Arrows::Form::HeadOnly, colour, headLength};
    double untilNext = std::min(spacing / 5, 30.0);
    std::size_t tries = 0;
    for (const Path& part : clipped(path, inner))
        for (std::size_t i = 1; i < part.size() && heads.arrows.size() < most && tries < 8 * most; ++i) {
            const Point from = panel_.toCanvas(part[i - 1]);
            const Point step = panel_.toCanvas(part[i]) - from;
            double done = 0;
            while (length(step) - done > untilNext && heads.arrows.size() < most) {
                done += untilNext;
                const Point at = from + done / length(step) * step;
                const bool free =
                    std::ranges::none_of(taken_, [&](Point other) { return length(other - at) < clearance; });
                if (free) {
                    taken_.push_back(at);
                    heads.arrows.push_back({panel_.fromCanvas(at), sense * unit(step)});
                }
                untilNext = free ? spacing : clearance;
                ++tries;
            }
            untilNext -= length(step) - done;
        }
    return heads;
}

} // namespace phaselab
