#pragma once

#include "core/figure/panel.h"

#include <QImage>
#include <QWidget>

namespace phaselab {

/// A figure as it will be exported, on a desk. Its labels and notes can be dragged.
class FigurePreview : public QWidget {
    Q_OBJECT

public:
    explicit FigurePreview(QWidget* parent = nullptr);

    /// The screen's pixels to a point at which the figure has its printed size.
    [[nodiscard]] double trueScale() const;
    /// The room for the image, in the widget's pixels.
    [[nodiscard]] QSize room() const;
    void showFigure(std::shared_ptr<const Figure> figure, QImage image);
    /// Veils the last figure, and says why there is no newer one.
    void showFault(const QString& fault);

    /// Null before the first.
    [[nodiscard]] const Figure* figure() const { return figure_.get(); }
    /// Where a point of the figure's paper is in the widget.
    [[nodiscard]] QPointF pixelOf(Point point) const;

Q_SIGNALS:
    void resized();
    void viewPicked(std::size_t view);
    /// `middle` is on the part's canvas.
    void labelDragged(const phaselab::Figure::Part& part, const phaselab::Movable& label, phaselab::Point middle);
    void labelDropped();
    /// At a point of the view's axes.
    void noteAsked(phaselab::Point at);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    /// What lies under a pixel. It holds on to its figure, which newer ones replace during a drag.
    struct Hit {
        std::shared_ptr<const Figure> figure;
        const Figure::Part* part = nullptr;
        const Movable* label = nullptr;
        Point at; ///< On the part's canvas.
    };

    [[nodiscard]] QRectF sheet() const;
    [[nodiscard]] Point onPaper(QPointF pixel) const;
    [[nodiscard]] Hit hitAt(QPointF pixel) const;

    std::shared_ptr<const Figure> figure_;
    QImage image_;
    QString fault_;
    Hit held_;
};

} // namespace phaselab
