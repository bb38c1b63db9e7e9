#pragma once

#include "app/window/live_dialog.h"

class QPlainTextEdit;

namespace phaselab {

class SheetView;

/// Takes a substitution, and shows the system that it gives.
class ChangeDialog : public LiveDialog {
    Q_OBJECT

public:
    ChangeDialog(Document& document, Presenter& presenter, QWidget* parent);

Q_SIGNALS:
    void openAsked(const std::string& modelText);

private:
    Presenter::Task task() override;

    QPlainTextEdit* editor_;
    SheetView* sheet_;
    QPushButton* copy_;
    QPushButton* open_;
    std::string latex_;
    std::string modelText_;
};

} // namespace phaselab
