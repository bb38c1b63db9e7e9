#pragma once

#include "widgets/presenter.h"
#include "widgets/views/plot_canvas.h"

namespace phaselab {

/// One of the study's views, and the gestures on it.
class ViewWidget : public PlotCanvas {
    Q_OBJECT

public:
    ViewWidget(Document& document, Presenter& presenter, std::size_t index, QWidget* parent = nullptr);

    /// What is shown; null before the first picture.
    [[nodiscard]] const Picture* picture() const;
    /// Where a point of the axes is in this widget. There must be a picture.
    [[nodiscard]] QPoint pixelOf(Point point) const;
    /// A factor below 1 zooms in. The point at that fraction of the frame stays still.
    void zoom(double factor, Point fixed = {0.5, 0.5});

Q_SIGNALS:
    /// The coordinates under the pointer, and what can be done there. Both are empty once it has left.
    void pointed(const QString& coordinates, const QString& hint);
    void focused();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    /// From the press of the left button to its release.
    struct Grip {
        Point from; ///< On the canvas.
        Rectangle window;
        std::optional<Handle> handle;
        std::optional<Movable> label;
        Point last = from;
        bool moved = false;
    };

    void showRendering();
    void updateOverlay();
    void hover(Point onCanvas);
    void drag(Grip& grip, Point onCanvas, bool shifted);
    void dragStart(std::size_t start, Point onCanvas, bool shifted);
    void setParameters(Point onCanvas);
    [[nodiscard]] bool canTurn() const;
    /// By degrees round the upright axis and over the top.
    void turn(Point degrees);
    void click(const Grip& grip);
    [[nodiscard]] std::optional<Handle> handleNear(Point onCanvas) const;
    /// The window that the study asks for, which the picture may not have reached yet.
    [[nodiscard]] Rectangle wantedWindow() const;
    void setWindow(const Rectangle& window);
    void pan(const Rectangle& from, Point fraction);

    Document& document_;
    Presenter& presenter_;
    std::size_t index_;
    RenderingPtr rendering_;
    std::vector<Item> preview_;
    std::optional<Grip> grip_;
    QTimer gestureEnd_;
};

} // namespace phaselab
