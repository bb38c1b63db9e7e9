#include "widgets/panel_painter.h"

#include "widgets/math_painter.h"

#include <QPainter>
#include <QPainterPath>

namespace phaselab {
namespace {

/// In widths of the line.
QList<qreal> patternOf(Dash dash) {
    switch (dash) {
    case Dash::Solid: break;
    case Dash::Dashed: return {4, 2.6};
    case Dash::DashDotted: return {5.5, 1.7, 1.1, 1.7};
    case Dash::Dotted: return {1.2, 1.8};
    case Dash::LongDashed: return {7.5, 2.5};
    case Dash::DashDotDotted: return {5.5, 1.7, 1.1, 1.7, 1.1, 1.7};
    }
    return {};
}

QPolygonF polygonAround(QPointF centre, double radius, std::initializer_list<QPointF> corners) {
    QPolygonF polygon;
    for (const QPointF corner : corners)
        polygon << centre + radius * corner;
    return polygon;
}

} // namespace

PanelPainter::PanelPainter(QPainter& painter, const Panel& panel, Theme theme, Strokes strokes)
    : painter_(painter), panel_(panel), theme_(theme), strokes_(strokes) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

QPointF PanelPainter::placed(Point point) const {
    const auto [x, y] = inMargin_ ? point : panel_.toCanvas(point);
    return {x, panel_.canvas.height - y};
}

void PanelPainter::drawAxes() {
    if (!panel_.showsAxes)
        return;
    const auto [across, up] = panel_.window();
    painter_.setPen(QPen(resolve({Ink::Muted}, theme_), axisWidth, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawRect(QRectF(placed({across.low, up.high}), placed({across.high, up.low})));
    for (const Tick& tick : panel_.horizontal.ticks)
        painter_.drawLine(placed({tick.position, up.low}), placed({tick.position, up.low}) + QPointF(0, tickLength));
    for (const Tick& tick : panel_.vertical.ticks)
        painter_.drawLine(placed({across.low, tick.position}),
                          placed({across.low, tick.position}) - QPointF(tickLength, 0));
}

void PanelPainter::drawContent() {
    draw(panel_.items);
    inMargin_ = true;
    draw(panel_.margin);
    inMargin_ = false;
}

void PanelPainter::draw(const std::vector<Item>& items) {
    for (const Item& item : items)
        std::visit([&](const auto& one) { draw(one); }, item);
}

void PanelPainter::draw(const Area& area) {
    QPainterPath whole;
    // Smoothed edges would leave seams between areas that abut.
    painter_.setRenderHint(QPainter::Antialiasing, false);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(resolve(area.colour, theme_));
    for (const Path& outline : area.outlines) {
        QPolygonF polygon;
        for (const Point point : outline)
            polygon << placed(point);
        if (strokes_ != Strokes::Vector) {
            painter_.drawPolygon(polygon);
            continue;
        }
        whole.addPolygon(polygon);
        whole.closeSubpath();
    }
    painter_.drawPath(whole);
    painter_.setRenderHint(QPainter::Antialiasing);
}

void PanelPainter::draw(const Polyline& line) {
    constexpr qsizetype pieceLength = 24;
    constexpr double widestHairline = 1.35;
    const auto& [colour, width, dash] = line.stroke;
    QPolygonF points;
    points.reserve(static_cast<qsizetype>(line.points.size()));
    for (const Point point : line.points)
        points << placed(point);
    if (points.size() == 1) {
        drawMarker(painter_, points.front(), {{}, Shape::Filled, colour, width}, theme_);
        return;
    }
    QPen pen(resolve(colour, theme_), width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (dash != Dash::Solid)
        pen.setDashPattern(patternOf(dash));
    const double pixels = painter_.deviceTransform().m11();
    if (strokes_ == Strokes::Quick && width * pixels <= widestHairline && dash == Dash::Solid)
        pen.setWidthF(0);
    if (strokes_ == Strokes::Vector || pen.widthF() == 0) {
        painter_.setPen(pen);
        painter_.drawPolyline(points);
        return;
    }
    pen.setJoinStyle(Qt::BevelJoin);
    double drawn = 0;
    for (qsizetype first = 0; first + 1 < points.size(); first += pieceLength) {
        const qsizetype count = std::min(pieceLength + 1, points.size() - first);
        if (dash != Dash::Solid)
            pen.setDashOffset(drawn / width);
        painter_.setPen(pen);
        painter_.drawPolyline(&points[first], static_cast<int>(count));
        for (qsizetype i = first + 1; dash != Dash::Solid && i < first + count; ++i)
            drawn += QLineF(points[i - 1], points[i]).length();
    }
}

void PanelPainter::draw(const Arrows& arrows) {
    const double head = arrows.form == Arrows::Form::HeadOnly ? arrows.length : 0.3 * arrows.length;
    const QColor colour = resolve(arrows.colour, theme_);
    QList<QLineF> shafts;
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    for (const auto& [at, direction] : arrows.arrows) {
        const QPointF along(direction.x, -direction.y);
        const QPointF side(direction.y, direction.x);
        const QPointF tip = placed(at) + arrows.length / 2 * along;
        const bool headless = arrows.form == Arrows::Form::ShaftOnly;
        if (arrows.form != Arrows::Form::HeadOnly)
            shafts << QLineF(tip - arrows.length * along, headless ? tip : tip - 0.7 * head * along);
        const std::array corners{tip, tip - head * (along + 0.38 * side), tip - 0.76 * head * along,
                                 tip - head * (along - 0.38 * side)};
        if (!headless)
            painter_.drawPolygon(corners.data(), corners.size());
    }
    painter_.setPen(QPen(colour, 0.7, Qt::SolidLine, Qt::FlatCap));
    painter_.drawLines(shafts);
}

void PanelPainter::draw(const Marker& marker) {
    drawMarker(painter_, placed(marker.at), marker, theme_);
}

void PanelPainter::draw(const Label& label) {
    // The text's box is one em high, with the baseline this far up.
    constexpr double descent = 0.19;
    const double size = panel_.canvas.fontSize * label.scale;
    const double width = mathWidth(label.text, size);
    const QTransform outer = painter_.transform();
    painter_.translate(placed(label.at) + QPointF(label.offset.x, -label.offset.y));
    painter_.rotate(label.upright ? 0 : -90);
    const QPointF corner(-label.anchor.x * width, label.anchor.y * size);
    if (label.clearsBehind) {
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(paperColour(theme_));
        painter_.drawRoundedRect(QRectF(corner.x() - 0.5, corner.y() - size + 0.5, width + 1, size), 2, 2);
    }
    painter_.setPen(resolve(label.colour, theme_));
    drawMath(painter_, corner - QPointF(0, descent * size), label.text, size);
    // Latin Modern's hairlines are too faint at a screen's resolution, unless they are inked twice.
    if (strokes_ != Strokes::Vector && painter_.deviceTransform().determinant() < 4)
        drawMath(painter_, corner - QPointF(0, descent * size), label.text, size);
    painter_.setTransform(outer);
}

void drawMarker(QPainter& painter, QPointF centre, const Marker& marker, Theme theme) {
    const double radius = marker.radius;
    const QColor ink = resolve(marker.colour, theme);
    const bool solid = marker.shape == Shape::Filled || marker.shape == Shape::Square;
    painter.setPen(QPen(ink, marker.shape == Shape::Cross || marker.shape == Shape::Ring ? 1.3 : 0.9));
    painter.setBrush(marker.shape == Shape::Ring ? QBrush() : QBrush(solid ? ink : paperColour(theme)));
    switch (marker.shape) {
    case Shape::Filled:
    case Shape::Hollow:
    case Shape::Ring: painter.drawEllipse(centre, radius, radius); break;
    case Shape::Half:
        painter.drawEllipse(centre, radius, radius);
        painter.setBrush(ink);
        painter.setPen(Qt::NoPen);
        painter.drawChord(QRectF(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius), 90 * 16, 180 * 16);
        break;
    case Shape::Diamond:
        painter.drawPolygon(polygonAround(centre, 1.25 * radius, {{1, 0}, {0, 1}, {-1, 0}, {0, -1}}));
        break;
    case Shape::Square:
        painter.drawPolygon(polygonAround(centre, 0.85 * radius, {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}}));
        break;
    case Shape::Cross: painter.drawLines(polygonAround(centre, radius, {{1, 1}, {-1, -1}, {-1, 1}, {1, -1}})); break;
    }
}

} // namespace phaselab
