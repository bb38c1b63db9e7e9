#pragma once

#include "widgets/document.h"
#include "widgets/scheduler.h"

#include <QStatusBar>

class QLabel;

namespace phaselab {

/// The pointer's coordinates, a hint, and a sign of long work with a button to cancel it.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(const Document& document, Scheduler& scheduler, QWidget* parent = nullptr);

    void showPointer(const QString& coordinates, const QString& hint);
    void report(const QString& status);

private:
    QLabel* coordinates_;
    QLabel* hint_;
    bool hasModel_ = false;
};

} // namespace phaselab
