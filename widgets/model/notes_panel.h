#pragma once

#include "widgets/document.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace phaselab {

/// The study's explanation, which the user can rewrite, and what its variables mean.
class NotesPanel : public QWidget {
    Q_OBJECT

public:
    explicit NotesPanel(Document& document, QWidget* parent = nullptr);

private:
    void showStudy();

    Document& document_;
    QPlainTextEdit* explanation_;
    QLabel* meanings_;
};

} // namespace phaselab
