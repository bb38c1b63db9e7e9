#include "app/window/desktop.h"

#include "widgets/translation.h"

#include <QSettings>

namespace phaselab {

Desktop::Desktop() {
    makeWindow();
}

void Desktop::makeWindow() {
    const std::string chosen = QSettings().value(MainWindow::languageKey).toString().toStdString();
    if (window_) {
        window_->presenter().scheduler().stop();
        window_->rememberLayout();
    }
    setWindowLanguage(chosenBy(languages(), chosen).value_or(systemLanguage()));
    auto next = std::make_unique<MainWindow>();
    if (window_)
        next->files().takeOver(window_->files());
    connect(next.get(), &MainWindow::languageChosen, this, &Desktop::makeWindow, Qt::QueuedConnection);
    next->show();
    window_ = std::move(next);
}

} // namespace phaselab
