#pragma once

#include "core/study/data/cut_table.h"
#include "widgets/controls/study_form.h"
#include "widgets/presenter.h"

class QGridLayout;
class QProgressBar;
class QPushButton;

namespace phaselab {

class SheetView;

/// What the table's columns measure, what is free, and how well the fit is known.
class DataPage : public StudyForm {
    Q_OBJECT

public:
    DataPage(Document& document, Presenter& presenter);

    [[nodiscard]] SheetView& sheet() const { return *sheet_; }

Q_SIGNALS:
    void reported(const QString& status);

private:
    void addChoices();
    void editData(const std::function<void(DataSet&)>& change);
    void addButtons();
    void showData();
    void listColumns();
    void listUnknowns();
    void fit();
    void finishFit(const Study& before, const Study& after);
    void showBusy(bool busy);

    Presenter& presenter_;
    SheetView* sheet_;
    QFormLayout* columns_;
    QGridLayout* unknowns_;
    QPushButton* fit_;
    QProgressBar* progress_;
    ModelPtr model_; ///< What the rows were made for, with the next two.
    std::optional<DataSet> data_;
    CutTable table_; ///< Its cells lie in the text of `data_`.
    std::vector<std::string> formulas_;
    bool hasDates_ = false;
};

} // namespace phaselab
