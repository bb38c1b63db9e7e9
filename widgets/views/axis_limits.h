#pragma once

#include "core/figure/panel.h"

#include <QFrame>
#include <functional>

namespace phaselab {

/// A popup in which to type the two ends of an axis. It deletes itself when it closes.
class AxisLimits : public QFrame {
    Q_OBJECT

public:
    /// `apply` is given the new range, in the axis's coordinates.
    AxisLimits(const Axis& axis, const std::function<void(Range)>& apply, QWidget* parent);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    Range values_;
};

} // namespace phaselab
