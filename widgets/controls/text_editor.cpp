#include "widgets/controls/text_editor.h"

#include <QMimeData>

namespace phaselab {

TextEditor::TextEditor(QWidget* parent) : QPlainTextEdit(parent) {
    setTabChangesFocus(true);
    setFrameShape(QFrame::NoFrame);
    setUndoRedoEnabled(false);
}

bool TextEditor::canInsertFromMimeData(const QMimeData* source) const {
    return std::ranges::none_of(source->urls(), &QUrl::isLocalFile) && QPlainTextEdit::canInsertFromMimeData(source);
}

} // namespace phaselab
