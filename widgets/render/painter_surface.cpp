#include "widgets/render/painter_surface.h"

#include "widgets/render/math_painter.h"
#include "widgets/render/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace phaselab {

PainterSurface::PainterSurface(QPainter& painter, double height, Theme theme, Strokes strokes)
    : painter_(painter), height_(height), theme_(theme), strokes_(strokes) {
    painter_.setRenderHint(QPainter::Antialiasing);
}

QPolygonF PainterSurface::placed(const Path& path) const {
    QPolygonF points;
    points.reserve(static_cast<qsizetype>(path.size()));
    for (const Point point : path)
        points << placed(point);
    return points;
}

void PainterSurface::use(const Paint& paint) {
    painter_.setPen(paint.rim ? QPen(resolve(paint.rim->colour, theme_), paint.rim->width, Qt::SolidLine, Qt::FlatCap,
                                     Qt::MiterJoin)
                              : QPen(Qt::NoPen));
    painter_.setBrush(paint.fill ? QBrush(resolve(*paint.fill, theme_)) : QBrush());
}

void PainterSurface::lines(std::span<const Path> paths, const Stroke& stroke) {
    constexpr qsizetype pieceLength = 24;
    constexpr double widestHairline = 1.35;
    const auto& [colour, width, dash] = stroke;
    QPen pen(resolve(colour, theme_), width, Qt::SolidLine, Qt::FlatCap,
             strokes_ == Strokes::Vector ? Qt::RoundJoin : Qt::BevelJoin);
    if (const std::vector<double> pattern = patternOf(dash); !pattern.empty())
        pen.setDashPattern({pattern.begin(), pattern.end()});
    if (strokes_ == Strokes::Quick && width * painter_.deviceTransform().m11() <= widestHairline && dash == Dash::Solid)
        pen.setWidthF(0);
    painter_.setPen(pen);
    for (const Path& path : paths) {
        const QPolygonF points = placed(path);
        const qsizetype piece = strokes_ == Strokes::Vector || pen.widthF() == 0 ? points.size() : pieceLength;
        double drawn = 0;
        for (qsizetype first = 0; first + 1 < points.size(); first += piece) {
            const qsizetype count = std::min(piece + 1, points.size() - first);
            if (dash != Dash::Solid) {
                pen.setDashOffset(drawn / width);
                painter_.setPen(pen);
            }
            painter_.drawPolyline(&points[first], static_cast<int>(count));
            for (qsizetype i = first + 1; dash != Dash::Solid && i < first + count; ++i)
                drawn += QLineF(points[i - 1], points[i]).length();
        }
    }
}

void PainterSurface::polygons(std::span<const Path> outlines, const Paint& paint) {
    use(paint);
    for (const Path& outline : outlines)
        painter_.drawPolygon(placed(outline));
}

void PainterSurface::area(const Area& area) {
    const bool tiled = area.form == Area::Form::Tiled;
    // Smoothed edges would leave seams between tiles.
    painter_.setRenderHint(QPainter::Antialiasing, !tiled);
    if (tiled && strokes_ != Strokes::Vector) {
        polygons(area.outlines, {.fill = area.colour});
    } else {
        QPainterPath whole;
        for (const Path& outline : area.outlines) {
            whole.addPolygon(placed(outline));
            whole.closeSubpath();
        }
        painter_.fillPath(whole, resolve(area.colour, theme_));
    }
    painter_.setRenderHint(QPainter::Antialiasing);
}

void PainterSurface::disc(Point centre, double radius, const Paint& paint) {
    use(paint);
    painter_.drawEllipse(placed(centre), radius, radius);
}

void PainterSurface::text(const Lettering& lettering) {
    const auto& [at, alignment, words, colour, size, upright, ground] = lettering;
    const double width = mathWidth(words, size);
    const QTransform outer = painter_.transform();
    painter_.translate(placed(at));
    painter_.rotate(upright ? 0 : -90);
    const QPointF baseline(-alignment * width, 0);
    if (ground) {
        use({.fill = ground});
        painter_.drawRoundedRect(patchBehind(width, size).translated(baseline), 2, 2);
    }
    painter_.setPen(resolve(colour, theme_));
    drawMath(painter_, baseline, words, size);
    // Latin Modern's hairlines are too faint at a screen's resolution, unless they are inked twice.
    if (strokes_ != Strokes::Vector && painter_.deviceTransform().determinant() < 4)
        drawMath(painter_, baseline, words, size);
    painter_.setTransform(outer);
}

} // namespace phaselab
