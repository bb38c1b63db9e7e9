#include "app/window/regimes_dialog.h"

#include "core/base/names.h"
#include "core/sheet/latex_sheet.h"
#include "core/study/view_settings.h"
#include "widgets/qt_text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace phaselab {

RegimesDialog::RegimesDialog(Document& document, Presenter& presenter, QWidget* parent)
    : LiveDialog(document, presenter, tr("Table of Regimes"), parent), along_(new QComboBox), table_(new QTableWidget) {
    resize(760, 340);
    along_->setAccessibleName(tr("Regimes"));
    along_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    table_->setAccessibleName(tr("Table of regimes"));
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->verticalHeader()->hide();
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table_->setTabKeyNavigation(false);
    rows_->addWidget(along_, 0, Qt::AlignLeft);
    rows_->addWidget(table_, 1);
    connect(buttons_->addButton(tr("Copy as La&TeX"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
            [this] { copyLatex(latex_); });
    connect(along_, &QComboBox::activated, this, &RegimesDialog::refresh);
    finishLayout();
}

void RegimesDialog::listChoices() {
    const Study& study = document_.study();
    const Parameter* usual = variedParameter(study, "");
    const QVariant wanted = along_->count() > 0 ? along_->currentData()
                            : usual == nullptr  ? QString()
                                                : toQt(usual->key);
    along_->clear();
    for (const Parameter& parameter : study.model->parameters)
        along_->addItem(tr("Along %1").arg(toQt(prettyName(parameter.name))), toQt(parameter.key));
    along_->addItem(tr("Over the presets"), QString());
    along_->setCurrentIndex(std::max(along_->findData(wanted), 0));
}

Presenter::Task RegimesDialog::task() {
    listChoices();
    return [this, key = along_->currentData().toString().toStdString()](Scene& scene) -> Scheduler::Delivery {
        const Parameter* parameter = scene.model.findParameter(key);
        const auto table = parameter == nullptr ? regimesOfPresets(scene) : regimesAlong(scene, *parameter);
        return [this, cells = table ? table->table() : Table(),
                latex = table ? latexOf(Sheet{{{.table = table->table()}}}) : "",
                status = table ? tr("Numerical. A dash is nothing found, or a negative population. “Out of range” left "
                                    "the search and may still exist.")
                               : capitalised(toQt(table.error().cause))] {
            latex_ = latex;
            status_->setText(status);
            showTable(cells);
        };
    };
}

void RegimesDialog::showTable(const Table& table) {
    table_->setColumnCount(static_cast<int>(table.columns.size()));
    table_->setRowCount(static_cast<int>(table.rows.size()));
    for (int row = -1; row < table_->rowCount(); ++row)
        for (int column = 0; column < table_->columnCount(); ++column) {
            auto* item = new QTableWidgetItem(
                toQt(readableText(row < 0 ? table.columns[column].heading : table.rows[row][column].front())));
            if (row < 0)
                table_->setHorizontalHeaderItem(column, item);
            else
                table_->setItem(row, column, item);
        }
    table_->resizeColumnsToContents();
    for (int column = 0; column < table_->columnCount(); ++column)
        table_->setColumnWidth(column, table_->columnWidth(column) + fontMetrics().height());
}

} // namespace phaselab
