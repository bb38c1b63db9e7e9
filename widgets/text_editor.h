#pragma once

#include <QPlainTextEdit>

namespace phaselab {

/// A text box whose undo is the document's, and which leaves the window its shortcuts.
class TextEditor : public QPlainTextEdit {
public:
    explicit TextEditor(QWidget* parent = nullptr);

protected:
    bool event(QEvent* event) override;
    /// A file that is dropped here is the window's to open.
    bool canInsertFromMimeData(const QMimeData* source) const override;
};

} // namespace phaselab
