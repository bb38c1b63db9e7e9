#pragma once

#include <QWidget>

namespace phaselab {

/// While it lives, a text box leaves the window the shortcuts that it has no use for: Undo, Redo and Copy when it has
/// nothing to undo, redo or copy, and Ctrl+E.
class WindowKeys : public QObject {
public:
    WindowKeys();

protected:
    bool eventFilter(QObject* target, QEvent* event) override;
};

/// Gives the keyboard to the main control of the visible panel so many places from the one that has it.
void focusNextPanel(QWidgetList panels, int step);

} // namespace phaselab
