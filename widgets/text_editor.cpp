#include "widgets/text_editor.h"

#include <QKeyEvent>
#include <QMimeData>

namespace phaselab {

TextEditor::TextEditor(QWidget* parent) : QPlainTextEdit(parent) {
    setTabChangesFocus(true);
    setFrameShape(QFrame::NoFrame);
    setUndoRedoEnabled(false);
}

bool TextEditor::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        // These keys belong to the window, and so does Copy when no text is selected.
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo) ||
            (key->matches(QKeySequence::Copy) && !textCursor().hasSelection()) ||
            (key->key() == Qt::Key_E && key->modifiers() == Qt::ControlModifier))
            return true;
    }
    return QPlainTextEdit::event(event);
}

bool TextEditor::canInsertFromMimeData(const QMimeData* source) const {
    return std::ranges::none_of(source->urls(), &QUrl::isLocalFile) && QPlainTextEdit::canInsertFromMimeData(source);
}

} // namespace phaselab
