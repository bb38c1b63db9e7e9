#pragma once

#include "widgets/presenter.h"

#include <QDialog>

class QDialogButtonBox;
class QLabel;
class QVBoxLayout;

namespace phaselab {

/// A dialog beside the window whose answer is worked out anew, on a worker, whenever the study rests.
class LiveDialog : public QDialog {
    Q_OBJECT

public:
    [[nodiscard]] bool isUpToDate() const { return scheduler_.isIdle(); }

protected:
    LiveDialog(Document& document, Presenter& presenter, const QString& title, QWidget* parent);

    /// The work for the study as it is now.
    virtual Presenter::Task task() = 0;
    void refresh();
    /// Adds the status line and the buttons under the subclass's own widgets.
    void finishLayout();
    void copyLatex(const std::string& latex);

    Document& document_;
    QVBoxLayout* rows_;
    QLabel* status_;
    QDialogButtonBox* buttons_;

private:
    Results& results_;
    Scheduler scheduler_;
};

} // namespace phaselab
