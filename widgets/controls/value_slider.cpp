#include "widgets/controls/value_slider.h"

#include "core/base/number_text.h"
#include "core/figure/ticks.h"

#include <QMouseEvent>
#include <QStyleOptionSlider>

namespace phaselab {
namespace {

constexpr int mostPositions = 1000;

} // namespace

ValueSlider::ValueSlider(QWidget* parent) : QSlider(Qt::Horizontal, parent) {
    setFocusPolicy(Qt::StrongFocus);
    connect(this, &QSlider::valueChanged, this, [this](int position) { Q_EMIT moved(valueAt(position)); });
    connect(this, &QSlider::sliderReleased, this, &ValueSlider::released);
}

double ValueSlider::valueAt(int position) const {
    if (position == 0 || position == maximum())
        return position == 0 ? span_.low : span_.high;
    if (!logarithmic_)
        return rounded((std::floor(span_.low / step_ + 1e-9) + position) * step_, 14);
    const double value = span_.low * std::exp(position * step_);
    return simplestBetween(value * std::exp(-0.45 * step_), value * std::exp(0.45 * step_));
}

int ValueSlider::pixelOf(double value) const {
    const int handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this);
    const double fraction =
        logarithmic_ ? std::log(value / span_.low) / std::log(span_.high / span_.low) : span_.fractionOf(value);
    return handle / 2 + qRound(fraction * (width() - handle));
}

void ValueSlider::showValue(double value, Range span, bool logarithmic) {
    const QSignalBlocker quiet(this);
    span_ = span;
    logarithmic_ = logarithmic;
    step_ = logarithmic ? std::log(span.high / span.low) / mostPositions : roundStep(span.width() / mostPositions);
    const double first = std::floor(span.low / step_ + 1e-9);
    const auto positionOf = [&](double at) {
        return logarithmic ? std::log(at / span.low) / step_ : at / step_ - first;
    };
    setRange(0, static_cast<int>(std::ceil(positionOf(span.high) - 1e-6)));
    setPageStep(maximum() / 20);
    if (!isSliderDown())
        setValue(qRound(positionOf(span.clamped(value))));
}

void ValueSlider::mousePressEvent(QMouseEvent* event) {
    QStyleOptionSlider option;
    initStyleOption(&option);
    const QRect handle = style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this);
    // A press beside the handle brings it there, and the drag goes on from that point.
    if (event->button() == Qt::LeftButton && !handle.contains(event->pos()))
        setValue(QStyle::sliderValueFromPosition(0, maximum(), event->pos().x() - handle.width() / 2,
                                                 width() - handle.width()));
    QSlider::mousePressEvent(event);
    if (!isSliderDown())
        Q_EMIT released();
}

void ValueSlider::keyReleaseEvent(QKeyEvent* event) {
    QSlider::keyReleaseEvent(event);
    if (!event->isAutoRepeat())
        Q_EMIT released();
}

void ValueSlider::wheelEvent(QWheelEvent* event) {
    // Scrolling the list of parameters must not change one.
    event->ignore();
}

} // namespace phaselab
