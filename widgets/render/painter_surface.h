#pragma once

#include "core/figure/surface.h"

#include <QPolygonF>

class QPainter;

namespace phaselab {

/// Qt's pixel is 1/96 inch, so this shows a figure at its printed size.
constexpr double pixelsPerPoint = 96.0 / 72;

enum class Strokes {
    Vector, ///< Each curve is one path.
    Raster, ///< Curves are drawn in short pieces, which Qt fills many times faster.
    Quick,  ///< Thin curves are one pixel wide, which is faster again.
};

/// Draws with a painter whose unit is the point, and whose origin is `height` above the surface's own.
class PainterSurface final : public Surface {
public:
    PainterSurface(QPainter& painter, double height, Theme theme, Strokes strokes);

    void lines(std::span<const Path> paths, const Stroke& stroke) override;
    void polygons(std::span<const Path> outlines, const Paint& paint) override;
    void area(const Area& area) override;
    void disc(Point centre, double radius, const Paint& paint) override;
    void text(const Lettering& lettering) override;

private:
    [[nodiscard]] QPointF placed(Point point) const { return {point.x, height_ - point.y}; }
    [[nodiscard]] QPolygonF placed(const Path& path) const;
    void use(const Paint& paint);

    QPainter& painter_;
    double height_;
    Theme theme_;
    Strokes strokes_;
};

} // namespace phaselab
