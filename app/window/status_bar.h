#pragma once

#include "widgets/scheduler.h"

#include <QStatusBar>

class QLabel;

namespace phaselab {

/// The pointer's coordinates, a hint, and a sign of long work with a button to cancel it.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(Scheduler& scheduler, QWidget* parent = nullptr);

    void showPointer(const QString& coordinates, const QString& hint);
    void report(const QString& status);

private:
    QLabel* coordinates_;
    QLabel* hint_;
};

} // namespace phaselab
