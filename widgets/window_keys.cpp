#include "widgets/window_keys.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>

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

} // namespace phaselab
