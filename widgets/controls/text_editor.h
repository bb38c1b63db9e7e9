#pragma once

#include <QPlainTextEdit>

namespace phaselab {

/// A text box whose undo is the document's.
class TextEditor : public QPlainTextEdit {
public:
    explicit TextEditor(QWidget* parent = nullptr);

protected:
    /// A file that is dropped here is the window's to open.
    bool canInsertFromMimeData(const QMimeData* source) const override;
};

} // namespace phaselab
