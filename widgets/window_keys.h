#pragma once

#include <QObject>

namespace phaselab {

/// While it lives, a text box leaves the window the shortcuts that it has no use for: Undo, Redo and Copy when it has
/// nothing to undo, redo or copy, and Ctrl+E.
class WindowKeys : public QObject {
public:
    WindowKeys();

protected:
    bool eventFilter(QObject* target, QEvent* event) override;
};

} // namespace phaselab
