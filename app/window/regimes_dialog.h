#pragma once

#include "app/window/live_dialog.h"
#include "core/findings/regime_table.h"

class QComboBox;
class QTableWidget;

namespace phaselab {

/// The table of regimes, along a parameter or over the presets.
class RegimesDialog : public LiveDialog {
    Q_OBJECT

public:
    RegimesDialog(Document& document, Presenter& presenter, QWidget* parent);

private:
    Presenter::Task task() override;
    void listChoices();
    void showTable(const Table& table);

    QComboBox* along_;
    QTableWidget* table_;
    std::string latex_;
};

} // namespace phaselab
