#include "widgets/export/figure_preview.h"

#include "core/views/markup.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScreen>

namespace phaselab {

FigurePreview::FigurePreview(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Preview of the figure"));
    setMinimumSize(320, 220);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMouseTracking(true);
}

double FigurePreview::trueScale() const {
    // Some screens do not know their own size.
    constexpr Range plausible{50, 400};
    const double reported = screen()->physicalDotsPerInch();
    return (plausible.contains(reported) ? reported : screen()->logicalDotsPerInch()) / 72;
}

QSize FigurePreview::room() const {
    return size().shrunkBy({12, 12, 12, 12});
}

void FigurePreview::showFigure(std::shared_ptr<const Figure> figure, QImage image) {
    figure_ = std::move(figure);
    image_ = std::move(image);
    showFault({});
}

void FigurePreview::showFault(const QString& fault) {
    fault_ = fault;
    setAccessibleDescription(fault);
    update();
}

QRectF FigurePreview::sheet() const {
    const QSizeF size = image_.deviceIndependentSize();
    return {QPoint(qRound((width() - size.width()) / 2), qRound((height() - size.height()) / 2)), size};
}

QPointF FigurePreview::pixelOf(Point point) const {
    return sheet().bottomLeft() + sheet().width() / figure_->size.x * QPointF(point.x, -point.y);
}

Point FigurePreview::onPaper(QPointF pixel) const {
    const QPointF offset = (pixel - sheet().bottomLeft()) * figure_->size.x / sheet().width();
    return {offset.x(), -offset.y()};
}

FigurePreview::Hit FigurePreview::hitAt(QPointF pixel) const {
    for (const Figure::Part& part : figure_ ? std::span(figure_->parts) : std::span<const Figure::Part>()) {
        const Point at = onPaper(pixel) - part.corner;
        if (const Movable* label = movableAt(part.panel, at); label != nullptr || part.panel.frame.contains(at))
            return {figure_, &part, label, at};
    }
    return {};
}

void FigurePreview::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().window().color().darker(125));
    painter.fillRect(sheet().translated(2, 2), palette().window().color().darker(170));
    painter.drawImage(sheet().topLeft(), image_);
    if (figure_ && fault_.isEmpty())
        return;
    QColor veil = palette().window().color();
    veil.setAlphaF(0.88F);
    painter.fillRect(rect(), veil);
    painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     fault_.isEmpty() ? tr("Drawing…") : fault_);
}

void FigurePreview::resizeEvent(QResizeEvent* /*event*/) {
    Q_EMIT resized();
}

void FigurePreview::mousePressEvent(QMouseEvent* event) {
    held_ = event->button() == Qt::LeftButton ? hitAt(event->position()) : Hit();
    if (held_.part != nullptr)
        Q_EMIT viewPicked(held_.part->view);
}

void FigurePreview::mouseMoveEvent(QMouseEvent* event) {
    if (held_.label == nullptr) {
        setCursor(hitAt(event->position()).label != nullptr ? Qt::OpenHandCursor : Qt::ArrowCursor);
        return;
    }
    const Point moved = onPaper(event->position()) - held_.part->corner - held_.at;
    Q_EMIT labelDragged(*held_.part, *held_.label, held_.label->box.at({0.5, 0.5}) + moved);
}

void FigurePreview::mouseReleaseEvent(QMouseEvent* /*event*/) {
    if (std::exchange(held_, {}).label != nullptr)
        Q_EMIT labelDropped();
}

void FigurePreview::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const Hit hit = hitAt(event->position()); hit.part != nullptr && hit.label == nullptr)
        Q_EMIT noteAsked(hit.part->panel.fromCanvas(hit.at));
}

} // namespace phaselab
