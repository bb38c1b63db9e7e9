#pragma once

#include "widgets/controls/number_field.h"
#include "widgets/model/starts_table.h"

class QHBoxLayout;
class QTableView;

namespace phaselab {

/// The starts as a table that takes exact values, and the time for which their orbits run.
class StartsPanel : public QWidget {
    Q_OBJECT

public:
    StartsPanel(Document& document, Presenter& presenter, QWidget* parent = nullptr);

    /// Adds a button for an action on the starts.
    void addButton(QAction* action);
    /// Puts the cursor in the first cell of the selected start.
    void editSelected();

private:
    void showStarts();
    void showDuration();

    Document& document_;
    Presenter& presenter_;
    StartsTable* starts_;
    QTableView* table_;
    NumberField* duration_;
    QHBoxLayout* buttons_;
    bool following_ = false; ///< The selection is being set from the document.
};

} // namespace phaselab
