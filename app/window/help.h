#pragma once

#include <QCoreApplication>

class QWidget;

namespace phaselab {

class Help {
    Q_DECLARE_TR_FUNCTIONS(Help)

public:
    /// Beside the main window.
    static void showManual(QWidget& parent);
    static void showAbout(QWidget& parent);
};

} // namespace phaselab
