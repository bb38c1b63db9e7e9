#pragma once

#include "core/numeric/range.h"

#include <QSlider>

namespace phaselab {

/// A slider over real numbers that stops only at round ones, so that a drag can land on K = 3 exactly.
class ValueSlider : public QSlider {
    Q_OBJECT

public:
    explicit ValueSlider(QWidget* parent = nullptr);

    /// A logarithmic span must be positive. This emits nothing.
    void showValue(double value, Range span, bool logarithmic);
    [[nodiscard]] double valueAt(int position) const;
    /// Where the middle of the handle is at that value.
    [[nodiscard]] int pixelOf(double value) const;

Q_SIGNALS:
    void moved(double value);
    /// The mouse button or the key was let go.
    void released();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    Range span_;
    bool logarithmic_ = false;
    double step_ = 1;
};

} // namespace phaselab
