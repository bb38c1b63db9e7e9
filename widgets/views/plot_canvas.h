#pragma once

#include "core/figure/panel.h"
#include "widgets/render/theme.h"

#include <QImage>
#include <QWidget>

namespace phaselab {

/// Shows a rasterised panel under QCustomPlot's axes, with an overlay.
/// It hides qcustomplot.h, which is slow to compile, and leaves the mouse to its subclasses.
class PlotCanvas : public QWidget {
    Q_OBJECT

public:
    explicit PlotCanvas(QWidget* parent = nullptr);

    /// The room that this widget has for a panel.
    [[nodiscard]] Canvas canvas() const;
    /// The panel must outlive its use here. Null clears the canvas.
    void showPanel(const Panel* panel, QImage image, Theme theme);
    /// Items in the axes' coordinates, over the panel. A notice veils the panel and says why.
    void setOverlay(std::vector<Item> items, const QString& notice = {});

    /// The position on the shown panel's canvas, and back.
    [[nodiscard]] Point toCanvas(QPointF pixel) const;
    [[nodiscard]] QPointF toPixel(Point onCanvas) const;

Q_SIGNALS:
    void resized();
    /// The panel last given to showPanel has reached the window.
    void painted();
    /// A rectangle was drawn round this part of the axes.
    void boxed(const phaselab::Rectangle& part);

protected:
    void resizeEvent(QResizeEvent* event) override;
    /// Hands a press, a move or a release to QCustomPlot's rectangle.
    void drawBox(QMouseEvent& event);

private:
    class Plot;
    Plot* plot_;
};

} // namespace phaselab
