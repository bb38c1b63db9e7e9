#pragma once

#include <QCoreApplication>

class QWidget;

namespace phaselab {

class Help {
    Q_DECLARE_TR_FUNCTIONS(Help)

public:
    /// The manual's pages on the window and the language, beside the main window.
    static void showReference(QWidget& parent);
    static void showAbout(QWidget& parent);
};

} // namespace phaselab
