#include "widgets/starts_panel.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/model/compile.h"
#include "core/views/findings.h"
#include "core/views/orbit_layer.h"
#include "widgets/qt_text.h"

#include <QAction>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>
#include <QToolButton>

namespace phaselab {

StartsPanel::StartsPanel(Document& document, Presenter& presenter, QWidget* parent)
    : QWidget(parent), document_(document), presenter_(presenter), table_(new QTableWidget), buttons_(new QHBoxLayout) {
    table_->setAccessibleName(tr("Starts"));
    table_->setFrameShape(QFrame::NoFrame);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setMinimumHeight(60);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table_->horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("0.00") + 12);
    table_->horizontalHeader()->setMaximumSectionSize(fontMetrics().horizontalAdvance("0") * 16);
    table_->horizontalHeader()->setResizeContentsPrecision(20);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->horizontalHeader()->setHighlightSections(false);
    duration_ =
        new NumberField(tr("Time for which orbits run"), [this](const Rational& value) -> std::optional<Message> {
            if (value <= 0 || faultOf({0, nearestDouble(value)}))
                return message("the time must be positive, and below 1e100");
            document_.edit([&](Study& study) { study.duration = nearestDouble(value); });
            return std::nullopt;
        });

    auto* footer = new QHBoxLayout;
    footer->setContentsMargins(2, 0, 4, 2);
    footer->setSpacing(4);
    buttons_->setSpacing(0);
    footer->addLayout(buttons_);
    footer->addStretch();
    footer->addWidget(new QLabel(tr("Time")));
    footer->addWidget(duration_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(table_);
    layout->addLayout(footer);

    connect(&document, &Document::changed, this, &StartsPanel::showStarts);
    connect(&document, &Document::changed, this, &StartsPanel::showSelection);
    connect(&presenter, &Presenter::rendered, this, &StartsPanel::showRendering);
    connect(table_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) { commit(*item); });
    connect(table_, &QTableWidget::itemSelectionChanged, this, [this] {
        const auto selected = table_->selectedItems();
        document_.selectStart(selected.isEmpty() ? std::nullopt : std::optional<std::size_t>(selected.front()->row()));
    });
    showStarts();
}

void StartsPanel::addButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    buttons_->addWidget(button);
}

void StartsPanel::editSelected() {
    if (const auto selected = document_.selectedStart(); selected && isVisible()) {
        table_->setFocus();
        table_->setCurrentCell(static_cast<int>(*selected), 0);
        table_->editItem(table_->currentItem());
    }
}

void StartsPanel::setCell(int row, int column, const QString& text, bool editable) {
    if (table_->item(row, column) == nullptr)
        table_->setItem(row, column, new QTableWidgetItem);
    QTableWidgetItem& item = *table_->item(row, column);
    if (item.flags().testFlag(Qt::ItemIsEditable) == editable && item.text() == text)
        return;
    item.setText(text);
    item.setToolTip(plainTooltip(text));
    item.setFlags(item.flags().setFlag(Qt::ItemIsEditable, editable));
}

void StartsPanel::showStarts() {
    const Study& study = document_.study();
    if (study.model == shownModel_ && study.starts == shownStarts_)
        return;
    const QSignalBlocker quiet(table_);
    shownModel_ = study.model;
    shownStarts_ = study.starts;
    QStringList titles;
    for (std::size_t i = 0; study.model && i < study.model->dimension(); ++i)
        titles << toQt(prettyName(study.model->variables[i].name));
    if (titles.size() == 1)
        titles << "t";
    table_->setColumnCount(static_cast<int>(titles.size()) + 1);
    table_->setHorizontalHeaderLabels(titles + QStringList(tr("Orbit")));
    table_->setRowCount(static_cast<int>(study.starts.size()));
    for (int row = 0; row < table_->rowCount(); ++row) {
        const Start& start = study.starts[static_cast<std::size_t>(row)];
        const State values = valuesOf(*study.model, start);
        for (int column = 0; column < titles.size(); ++column)
            setCell(row, column, toQt(roundedText(values[static_cast<std::size_t>(column)], 15)), true);
        for (const auto& [key, formula] : start.formulas)
            setCell(row, static_cast<int>(study.model->variableIndex(key).value_or(0)), toQt(formula), true);
    }
    for (int column = 0; column < titles.size(); ++column)
        table_->resizeColumnToContents(column);
}

void StartsPanel::showRendering() {
    const RenderingPtr& rendering = presenter_.rendering();
    if (!rendering)
        return;
    const QSignalBlocker quiet(table_);
    const Frame& frame = rendering->frame;
    duration_->showValue(decimalOf(std::abs(frame.extent.duration)));
    for (int row = 0; row < table_->rowCount() && frame.reports.size() == shownStarts_.size(); ++row) {
        const auto& [start, fault, fate] = frame.reports[static_cast<std::size_t>(row)];
        setCell(row, table_->columnCount() - 1,
                fault  ? toQt(*fault)
                : fate ? toQt(describe(*fate, frame.equilibria))
                       : QString(),
                false);
    }
}

void StartsPanel::showSelection() {
    const QSignalBlocker quiet(table_);
    const auto selected = document_.selectedStart();
    if (!selected)
        table_->clearSelection();
    else if (!table_->selectionModel()->isRowSelected(static_cast<int>(*selected)))
        table_->selectRow(static_cast<int>(*selected));
}

void StartsPanel::commit(const QTableWidgetItem& item) {
    const auto row = static_cast<std::size_t>(item.row());
    const auto column = static_cast<std::size_t>(item.column());
    const std::string text = item.text().trimmed().toStdString();
    const auto value = parseConstant(text);
    const std::vector<Variable>& variables = document_.study().model->variables;
    if (text.empty() || (!value && column == variables.size()))
        showRefusal(*table_, value.error().cause);
    else
        document_.edit([&](Study& study) {
            Start& start = study.starts[row];
            if (column == variables.size()) {
                start.time = nearestDouble(*value);
                return;
            }
            // What is no constant is kept as a formula, and the list then says if it has no value.
            double& coordinate = start.coordinates[variables[column].key];
            start.formulas[variables[column].key] = text;
            if (value) {
                coordinate = nearestDouble(*value);
                start.formulas.erase(variables[column].key);
            }
        });
    shownStarts_.clear();
    showStarts();
}

} // namespace phaselab
