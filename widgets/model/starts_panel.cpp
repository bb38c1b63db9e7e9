#include "widgets/model/starts_panel.h"

#include "core/numeric/usable_range.h"
#include "widgets/qt_text.h"

#include <QAction>
#include <QHBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QScopedValueRollback>
#include <QTableView>
#include <QToolButton>

namespace phaselab {

StartsPanel::StartsPanel(Document& document, Presenter& presenter, QWidget* parent)
    : QWidget(parent), document_(document), presenter_(presenter), starts_(new StartsTable(document, presenter, this)),
      table_(new QTableView), buttons_(new QHBoxLayout) {
    table_->setModel(starts_);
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
    connect(&presenter, &Presenter::rendered, this, &StartsPanel::showDuration);
    connect(starts_, &StartsTable::refused, this, [this](const Message& cause) { showRefusal(*table_, cause); });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (following_)
            return;
        const QModelIndexList rows = table_->selectionModel()->selectedRows();
        document_.selectStart(rows.isEmpty() ? std::nullopt : std::optional<std::size_t>(rows.front().row()));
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
        table_->setCurrentIndex(starts_->index(static_cast<int>(*selected), 0));
        table_->edit(table_->currentIndex());
    }
}

void StartsPanel::showStarts() {
    const QScopedValueRollback following(following_, true);
    if (starts_->follow())
        for (int column = 0; column + 1 < starts_->columnCount({}); ++column)
            table_->resizeColumnToContents(column);
    const auto selected = document_.selectedStart();
    if (!selected)
        table_->clearSelection();
    else if (!table_->selectionModel()->isRowSelected(static_cast<int>(*selected)))
        table_->selectRow(static_cast<int>(*selected));
}

void StartsPanel::showDuration() {
    if (const RenderingPtr& rendering = presenter_.rendering())
        duration_->showValue(decimalOf(std::abs(rendering->frame.extent.duration)));
}

} // namespace phaselab
