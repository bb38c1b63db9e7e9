#pragma once

#include "core/figure/panel.h"
#include "widgets/theme.h"

#include <QPointF>

class QPainter;

namespace phaselab {

/// Qt's pixel is 1/96 inch, so this shows a figure at its printed size.
constexpr double pixelsPerPoint = 96.0 / 72;

constexpr double axisWidth = 0.6;
constexpr double tickLength = 3;

enum class Strokes {
    Vector, ///< Each curve is one path.
    Raster, ///< Curves are drawn in short pieces, which Qt fills many times faster.
    Quick,  ///< Thin curves are one pixel wide, which is faster again.
};

/// Draws a panel with a painter whose unit is the point, from the canvas's upper left corner.
class PanelPainter {
public:
    PanelPainter(QPainter& painter, const Panel& panel, Theme theme, Strokes strokes);

    void drawAxes();
    /// The items and the margin.
    void drawContent();
    /// Further items in the axes' coordinates.
    void draw(const std::vector<Item>& items);

private:
    [[nodiscard]] QPointF placed(Point point) const;
    void draw(const Area& area);
    void draw(const Polyline& line);
    void draw(const Arrows& arrows);
    void draw(const Marker& marker);
    void draw(const Label& label);

    QPainter& painter_;
    const Panel& panel_;
    Theme theme_;
    Strokes strokes_;
    bool inMargin_ = false;
};

void drawMarker(QPainter& painter, QPointF centre, const Marker& marker, Theme theme);

} // namespace phaselab
