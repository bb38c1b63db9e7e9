#pragma once

#include "widgets/number_field.h"
#include "widgets/presenter.h"

class QHBoxLayout;
class QTableWidget;
class QTableWidgetItem;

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
    void showRendering();
    void showSelection();
    void setCell(int row, int column, const QString& text, bool editable);
    void commit(const QTableWidgetItem& item);

    Document& document_;
    Presenter& presenter_;
    QTableWidget* table_;
    NumberField* duration_;
    QHBoxLayout* buttons_;
    ModelPtr shownModel_;
    std::vector<Start> shownStarts_;
};

} // namespace phaselab
