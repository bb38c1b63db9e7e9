#pragma once

#include "app/window/main_window.h"

namespace phaselab {

/// Holds the main window in the user's language. When that changes, it makes a new window for the same work.
class Desktop : public QObject {
public:
    Desktop();

    MainWindow& window() { return *window_; }

private:
    void makeWindow();

    std::unique_ptr<MainWindow> window_;
};

} // namespace phaselab
