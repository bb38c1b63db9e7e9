#include "core/figure/surface.h"

#include "core/figure/drawing.h"

#include "core/base/mapped.h"
#include <numbers>

namespace phaselab {
namespace {

Path around(Point centre, double radius, Path corners) {
    for (Point& corner : corners)
        corner = centre + radius * corner;
    return corners;
}

Path leftHalfCircle() {
    constexpr int sides = 12;
    Path corners;
    for (int k = 0; k <= sides; ++k)
        corners.push_back({-std::sin(std::numbers::pi * k / sides), std::cos(std::numbers::pi * k / sides)});
    return corners;
}

} // namespace

void Surface::arrows(const Arrows& arrows) {
    const double head = arrows.form == Arrows::Form::HeadOnly ? arrows.length : 0.3 * arrows.length;
    const bool headless = arrows.form == Arrows::Form::ShaftOnly;
    std::vector<Path> shafts;
    std::vector<Path> heads;
    for (const auto& [at, along] : arrows.arrows) {
        const Point side = perpendicular(along);
        const Point tip = at + arrows.length / 2 * along;
        if (arrows.form != Arrows::Form::HeadOnly)
            shafts.push_back({tip - arrows.length * along, headless ? tip : tip - 0.7 * head * along});
        if (!headless)
            heads.push_back(around(tip, -head, {{}, along + 0.38 * side, 0.76 * along, along - 0.38 * side}));
    }
    if (!heads.empty())
        polygons(heads, {.fill = arrows.colour});
    if (!shafts.empty())
        lines(shafts, {arrows.colour, std::min(0.7, 0.065 * arrows.length)});
}

void Surface::marker(const Marker& marker) {
    const auto& [at, shape, colour, radius] = marker;
    const Stroke rim{colour, shape == Shape::Cross || shape == Shape::Ring ? 1.3 : 0.9};
    switch (shape) {
    case Shape::Filled: disc(at, radius, {colour, rim}); break;
    case Shape::Hollow: disc(at, radius, {paper, rim}); break;
    case Shape::Ring: disc(at, radius, {.rim = rim}); break;
    case Shape::Half:
        disc(at, radius, {paper, rim});
        polygons(std::array{around(at, radius, leftHalfCircle())}, {.fill = colour});
        break;
    case Shape::Dotted:
        disc(at, radius, {paper, rim});
        disc(at, 0.35 * radius, {.fill = colour});
        break;
    case Shape::Diamond:
        polygons(std::array{around(at, 1.25 * radius, {{1, 0}, {0, 1}, {-1, 0}, {0, -1}})}, {paper, rim});
        break;
    case Shape::Square:
        polygons(std::array{around(at, 0.85 * radius + rim.width / 2, {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}})},
                 {.fill = colour});
        break;
    case Shape::Cross:
        lines(std::array{around(at, radius, {{1, 1}, {-1, -1}}), around(at, radius, {{-1, 1}, {1, -1}})}, rim);
        break;
    }
}

Path PanelDrawer::placed(Path path) const {
    const Point low = panel_.window().at({});
    const Point origin = inMargin_ ? corner_ : placed(low);
    const Point scale = panel_.scale();
    for (Point& point : path)
        point = origin + (inMargin_ ? point : Point{(point.x - low.x) * scale.x, (point.y - low.y) * scale.y});
    return path;
}

void PanelDrawer::drawAxes() {
    if (!panel_.showsAxes)
        return;
    const Stroke stroke{{Ink::Muted}, axisWidth};
    const auto [across, up] = panel_.window();
    surface_.polygons(std::array{placed(outlineOf(panel_.window()))}, {.rim = stroke});
    std::vector<Path> ticks;
    ticks.reserve(panel_.horizontal.ticks.size() + panel_.vertical.ticks.size());
    for (const Tick& tick : panel_.horizontal.ticks)
        ticks.push_back(around(placed(Point{tick.position, up.low}), tickLength, {{0, 0}, {0, -1}}));
    for (const Tick& tick : panel_.vertical.ticks)
        ticks.push_back(around(placed(Point{across.low, tick.position}), tickLength, {{0, 0}, {-1, 0}}));
    surface_.lines(ticks, stroke);
}

void PanelDrawer::drawContent(const std::stop_token& stop) {
    draw(panel_.items, stop);
    inMargin_ = true;
    draw(panel_.margin);
    inMargin_ = false;
}

void PanelDrawer::draw(const std::vector<Item>& items, const std::stop_token& stop) {
    for (const Item& item : items)
        if (!stop.stop_requested())
            std::visit([&](const auto& one) { draw(one); }, item);
}

void PanelDrawer::draw(const Area& area) {
    Area moved{{}, area.colour, area.form};
    for (const Path& outline : area.outlines)
        moved.outlines.push_back(placed(outline));
    if (!moved.outlines.empty())
        surface_.area(moved);
}

void PanelDrawer::draw(const Polyline& line) {
    if (line.points.size() == 1)
        draw(Marker{line.points.front(), Shape::Filled, line.stroke.colour, line.stroke.width});
    else
        surface_.lines(std::array{placed(line.points)}, line.stroke);
}

void PanelDrawer::draw(const Stipple& stipple) {
    if (!stipple.runs.empty())
        surface_.lines(mapped(stipple.runs, [&](const Path& run) { return placed(run); }),
                       {stipple.colour, stipple.grain});
}

void PanelDrawer::draw(Arrows arrows) {
    for (Arrows::Arrow& arrow : arrows.arrows)
        arrow.at = placed(arrow.at);
    surface_.arrows(arrows);
}

void PanelDrawer::draw(Marker marker) {
    marker.at = placed(marker.at);
    surface_.marker(marker);
}

void PanelDrawer::draw(const Label& label) {
    const double size = panel_.canvas.fontSize * label.scale;
    const Point up = label.upright ? Point{0, 1} : Point{-1, 0};
    const Point baseline = placed(label.at) + label.offset + (descent - label.anchor.y) * size * up;
    if (!plainText(label.text).empty())
        surface_.text({baseline, label.anchor.x, label.text, label.colour, size, label.upright,
                       label.clearsBehind ? std::optional(label.ground) : std::nullopt});
}

void drawFigure(Surface& surface, const Figure& figure) {
    for (const Figure::Part& part : figure.parts) {
        PanelDrawer drawer(surface, part.panel, part.corner);
        drawer.drawContent();
        drawer.drawAxes();
    }
}

} // namespace phaselab
