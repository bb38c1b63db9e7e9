#include "widgets/window_keys.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSlider>

namespace phaselab {
namespace {

struct Abilities {
    bool undo;
    bool redo;
    bool copy;
};

bool belongsToWindow(const QKeyEvent& key, Abilities can) {
    return (key.matches(QKeySequence::Undo) && !can.undo) || (key.matches(QKeySequence::Redo) && !can.redo) ||
           (key.matches(QKeySequence::Copy) && !can.copy) || key.keyCombination() == (Qt::CTRL | Qt::Key_E);
}

/// The first slider, list or text; else the panel itself, if it takes keys.
QWidget* mainControlOf(QWidget& panel) {
    const auto takesKeys = [](const QWidget& one) {
        return one.isVisible() && one.isEnabled() && (one.focusPolicy() & Qt::TabFocus) != 0;
    };
    for (QWidget* child : panel.findChildren<QWidget*>())
        if (takesKeys(*child) &&
            (qobject_cast<QSlider*>(child) != nullptr || qobject_cast<QAbstractScrollArea*>(child) != nullptr))
            return child;
    return takesKeys(panel) ? &panel : nullptr;
}

} // namespace

WindowKeys::WindowKeys() {
    QCoreApplication::instance()->installEventFilter(this);
}

bool WindowKeys::eventFilter(QObject* target, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (const auto* line = qobject_cast<QLineEdit*>(target))
        return belongsToWindow(key, {line->isUndoAvailable(), line->isRedoAvailable(), line->hasSelectedText()});
    const auto* box = qobject_cast<QPlainTextEdit*>(target);
    return box != nullptr &&
           belongsToWindow(key, {box->document()->isUndoAvailable(), box->document()->isRedoAvailable(),
                                 box->textCursor().hasSelection()});
}

void focusNextPanel(QWidgetList panels, int step) {
    const QWidget* focus = QApplication::focusWidget();
    const auto holdsFocus = [&](const QWidget* panel) { return panel->isAncestorOf(focus); };
    panels.removeIf([](QWidget* panel) { return mainControlOf(*panel) == nullptr; });
    if (panels.empty())
        return;
    const qsizetype present = std::ranges::find_if(panels, holdsFocus) - panels.begin();
    const qsizetype next = present == panels.size() ? 0 : (present + step + panels.size()) % panels.size();
    panels[next]->activateWindow();
    mainControlOf(*panels[next])->setFocus(Qt::TabFocusReason);
}

} // namespace phaselab
