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
    /// A factor below 1 zooms in.
    void zoom(double factor);

    /// Whether the limits of that axis can be typed.
    [[nodiscard]] bool hasLimits(Qt::Orientation axis) const;
    void editLimits(Qt::Orientation axis);

Q_SIGNALS:
    /// The coordinates under the pointer, and what can be done there. Both are empty once it has left.
    void pointed(const QString& coordinates, const QString& hint);
    void focused();
    void menuAsked(QPoint onScreen);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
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
        bool drawsBox = false;
    };

    void showRendering();
    void updateOverlay();
    void hover(Point onCanvas);
    /// The axis whose ticks lie under the point.
    [[nodiscard]] std::optional<Qt::Orientation> axisAt(Point onCanvas) const;
    /// `factors` are for each axis.
    void stretch(Point factors, Point fixed);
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
    std::optional<Point> snapped_; ///< The point of a curve whose numbers are being read.
    bool removedStart_ = false;    ///< By the last press, which then opens no menu.
    QTimer gestureEnd_;
};

} // namespace phaselab
