#include "core/study/view_catalogue.h"
#include "widgets/export/figure_forms.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace phaselab {
namespace {

constexpr int keyRole = Qt::UserRole;

QTableWidget* listOfTexts(const QString& name) {
    auto* table = new QTableWidget(0, 1);
    table->setAccessibleName(name);
    table->horizontalHeader()->hide();
    table->horizontalHeader()->setStretchLastSection(true);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 6);
    table->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::SelectedClicked |
                           QAbstractItemView::EditKeyPressed | QAbstractItemView::AnyKeyPressed);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    return table;
}

void setRows(QTableWidget& table, std::size_t count) {
    constexpr int mostInSight = 5;
    table.setRowCount(static_cast<int>(count));
    for (int row = 0; row < table.rowCount(); ++row)
        if (table.item(row, 0) == nullptr)
            table.setItem(row, 0, new QTableWidgetItem);
    table.setFixedHeight(std::min(table.rowCount(), mostInSight) * table.verticalHeader()->defaultSectionSize() +
                         2 * table.frameWidth());
}

std::string textOf(const QTableWidgetItem& item) {
    return item.text().left(limits::figureText).toStdString();
}

} // namespace

LabelsForm::LabelsForm(Document& document, std::size_t view) : StudyForm(document), view_(view), shown_(view) {
    addViewChoice();
    addText(
        tr("Title"), [this](Study& study) -> std::string& { return markup(study).title; },
        tr("Backquotes set mathematics: prey `x_1`"));
    for (std::size_t axis = 0; axis < Markup().axes.size(); ++axis)
        addAxis(axis);
    addLegend();
    addNotes();
}

void LabelsForm::addViewChoice() {
    auto* views = new QComboBox;
    addRow(tr("Panel"), views);
    connect(views, &QComboBox::activated, this, [this, views] { showView(views->currentData().toULongLong()); });
    follow([this, views](Study& study) {
        const std::vector<std::size_t> inFigure = viewsInFigure(study, view_);
        shown_ = std::ranges::count(inFigure, shown_) > 0 ? shown_ : view_;
        views->clear();
        for (const std::size_t view : inFigure)
            views->addItem(QString("(%1) ").arg(QChar('a' + views->count())) +
                               toQt(titleOf(study.views[view].kind, *study.model)),
                           qulonglong{view});
        views->setCurrentIndex(views->findData(qulonglong{shown_}));
        rows_->setRowVisible(views, inFigure.size() > 1);
    });
}

void LabelsForm::addAxis(std::size_t axis) {
    const QString name =
        QStringList{tr("First axis"), tr("Second axis"), tr("Third axis")}.at(static_cast<qsizetype>(axis));
    const auto own = [this, axis](Study& study) -> AxisMarkup& { return markup(study).axes[axis]; };
    QLineEdit* label = addText(
        name, [=](Study& study) -> std::string& { return own(study).label; }, tr("Its own label"));
    QLineEdit* ticks = addText(
        tr("    ticks at"), [=](Study& study) -> std::string& { return own(study).ticks; }, "K; d/c; x* = x(E*)");
    ticks->setAccessibleName(tr("%1: ticks").arg(name));
    QCheckBox* numbered =
        addFlag(tr("Keep the round ticks"), [=](Study& study) -> bool& { return own(study).numbered; });
    numbered->setAccessibleName(tr("%1: round ticks").arg(name));
    const auto exists = [this, axis](Study& study) {
        return axis < 2 || std::holds_alternative<SpaceView>(study.views[shown_].kind);
    };
    showWhen(label, exists);
    showWhen(ticks, exists);
    showWhen(numbered,
             [=](Study& study) { return exists(study) && (!own(study).ticks.empty() || !own(study).numbered); });
    follow([this, axis, label, name](Study& study) {
        const bool inSpace = std::holds_alternative<SpaceView>(study.views[shown_].kind);
        qobject_cast<QLabel*>(rows_->labelForField(label))
            ->setText(inSpace     ? name
                      : axis == 0 ? tr("Horizontal axis")
                                  : tr("Vertical axis"));
    });
}

void LabelsForm::addLegend() {
    addChoice(tr("Legend"), legendPlaces(), [this](Study& study) -> LegendPlace& { return markup(study).legend; });
    legend_ = listOfTexts(tr("Legend entries"));
    legend_->setToolTip(tr("Untick an entry to leave it out; double-click to reword it"));
    rows_->addRow(QString(), legend_);
    connect(legend_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        const std::string own = item->data(keyRole).toString().toStdString();
        const std::string text = item->checkState() == Qt::Checked ? textOf(*item) : "";
        edit([&](Study& study) {
            markup(study).legendTexts[own] = text;
            if (text == own)
                markup(study).legendTexts.erase(own);
        });
    });
    follow([this](Study&) { listLegend(); });
}

void LabelsForm::listLegend() {
    const Markup& own = document_.study().views[shown_].markup;
    std::vector<std::string> entries;
    for (const Figure::Part& part : figure_ ? std::span(figure_->parts) : std::span<const Figure::Part>())
        for (const LegendEntry& entry : part.panel.legend)
            if (const std::string text = plainText(entry.text);
                part.view == shown_ && !text.empty() && std::ranges::count(entries, text) == 0)
                entries.push_back(text);
    const QSignalBlocker quiet(legend_);
    setRows(*legend_, entries.size());
    for (std::size_t row = 0; row < entries.size(); ++row) {
        const auto given = own.legendTexts.find(entries[row]);
        const std::string& text = given == own.legendTexts.end() ? entries[row] : given->second;
        QTableWidgetItem& item = *legend_->item(static_cast<int>(row), 0);
        item.setData(keyRole, toQt(entries[row]));
        item.setText(toQt(text.empty() ? entries[row] : text));
        item.setCheckState(text.empty() ? Qt::Unchecked : Qt::Checked);
    }
    rows_->setRowVisible(legend_, !entries.empty() && own.legend != LegendPlace::Hidden);
}

void LabelsForm::addNotes() {
    auto* add = new QPushButton(tr("Add a Note"));
    add->setAutoDefault(false);
    rows_->addRow(tr("Notes"), add);
    connect(add, &QPushButton::clicked, this, [this] {
        const auto part = figure_ ? std::ranges::find(figure_->parts, shown_, &Figure::Part::view)
                                  : decltype(figure_->parts.begin())();
        const double below = 0.09 * static_cast<double>(notes_->rowCount() % 8);
        if (figure_ && part != figure_->parts.end())
            addNote(part->panel.window().at({0.5, 0.88 - below}));
    });
    notes_ = listOfTexts(tr("Notes on the figure"));
    notes_->setToolTip(tr("Drag a note in the figure to move it; erase its text to remove it"));
    rows_->addRow(QString(), notes_);
    connect(notes_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        edit([&, row = static_cast<std::size_t>(item->row()), text = textOf(*item)](Study& study) {
            markup(study).notes.at(row).text = text;
            std::erase_if(markup(study).notes, [](const Note& note) { return note.text.empty(); });
        });
    });
    follow([this](Study& study) {
        const QSignalBlocker quiet(notes_);
        setRows(*notes_, markup(study).notes.size());
        for (int row = 0; row < notes_->rowCount(); ++row)
            notes_->item(row, 0)->setText(toQt(markup(study).notes[static_cast<std::size_t>(row)].text));
        rows_->setRowVisible(notes_, notes_->rowCount() > 0);
    });

    auto* reset = new QPushButton(tr("Put Moved Labels Back"));
    reset->setAutoDefault(false);
    rows_->addRow(QString(), reset);
    connect(reset, &QPushButton::clicked, this,
            [this] { edit([this](Study& study) { markup(study).labelOffsets.clear(); }); });
    showWhen(reset, [this](Study& study) { return !markup(study).labelOffsets.empty(); });
}

void LabelsForm::addNote(Point at) {
    if (static_cast<std::size_t>(notes_->rowCount()) >= limits::notes)
        return;
    edit([&](Study& study) { markup(study).notes.push_back({tr("note").toStdString(), at}); });
    notes_->setFocus();
    notes_->setCurrentCell(notes_->rowCount() - 1, 0);
    notes_->editItem(notes_->currentItem());
}

void LabelsForm::showView(std::size_t view) {
    shown_ = view;
    showStudy();
}

void LabelsForm::showFigure(std::shared_ptr<const Figure> figure) {
    figure_ = std::move(figure);
    listLegend();
}

} // namespace phaselab
