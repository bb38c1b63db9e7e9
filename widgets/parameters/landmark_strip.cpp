#include "widgets/parameters/landmark_strip.h"

#include "core/base/number_text.h"
#include "widgets/qt_text.h"
#include "widgets/render/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace phaselab {

LandmarkStrip::LandmarkStrip(const ValueSlider& slider) : slider_(slider) {
    setFixedHeight(fontMetrics().height() + 2);
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::TabFocus);
    hide();
}

void LandmarkStrip::showLandmarks(std::vector<Landmark> landmarks) {
    landmarks_ = std::move(landmarks);
    QStringList lines;
    for (const Landmark& one : landmarks_)
        lines << toQt(one.label) + ' ' + withMinusSigns(roundedText(one.value, 7)) + colon() + toQt(one.description);
    setToolTip(lines.join(u'\n'));
    setVisible(!landmarks_.empty());
    update();
}

int LandmarkStrip::pixelOf(double value) const {
    return slider_.x() - x() + slider_.pixelOf(value);
}

void LandmarkStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    QFont small = font();
    small.setPointSizeF(0.85 * small.pointSizeF());
    small.setUnderline(hasFocus());
    painter.setFont(small);
    painter.setPen(resolve({Ink::Warning}, themeOf(palette())));
    int taken = -100;
    for (const Landmark& one : landmarks_) {
        const int at = pixelOf(one.value);
        const int half = painter.fontMetrics().horizontalAdvance(toQt(one.label)) / 2 + 2;
        painter.drawLine(at, 0, at, 3);
        // Where they crowd, only the ticks are drawn.
        if (at - half >= taken) {
            painter.drawText(QRect(at - half, 3, 2 * half, height() - 3), Qt::AlignCenter, toQt(one.label));
            taken = at + half;
        }
    }
}

void LandmarkStrip::mousePressEvent(QMouseEvent* event) {
    constexpr int reach = 14;
    const auto distance = [&](const Landmark& one) { return std::abs(pixelOf(one.value) - event->pos().x()); };
    if (const auto nearest = std::ranges::min_element(landmarks_, {}, distance);
        nearest != landmarks_.end() && distance(*nearest) < reach)
        Q_EMIT chosen(nearest->value);
}

void LandmarkStrip::keyPressEvent(QKeyEvent* event) {
    if (landmarks_.empty() || (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right)) {
        QWidget::keyPressEvent(event);
        return;
    }
    current_ = (current_ + (event->key() == Qt::Key_Right ? 1 : landmarks_.size() - 1)) % landmarks_.size();
    Q_EMIT chosen(landmarks_[current_].value);
}

} // namespace phaselab
