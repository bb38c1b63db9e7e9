#include "widgets/findings/data_page.h"

#include "core/expr/dependence.h"
#include "core/study/data/fit_requests.h"
#include "core/study/data/table_times.h"
#include "core/study/threshold_requests.h"
#include "widgets/controls/number_field.h"
#include "widgets/findings/sheet_view.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>

namespace phaselab {
namespace {

constexpr int mostChoicesInSight = 5;

/// It scrolls once the layout is long.
QScrollArea* scrolling(QLayout* layout) {
    auto* inner = new QWidget;
    layout->setContentsMargins({});
    layout->setSpacing(3);
    inner->setLayout(layout);
    auto* area = new QScrollArea;
    area->setWidget(inner);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

void showRowsOf(const QLayout& layout, int count, const QWidget& sample) {
    layout.parentWidget()->parentWidget()->parentWidget()->setFixedHeight(std::min(count, mostChoicesInSight) *
                                                                          (sample.sizeHint().height() + 3));
}

QString shownName(const std::string& name) {
    return toQt(readableText(mathName(name)));
}

} // namespace

DataPage::DataPage(Document& document, Presenter& presenter)
    : StudyForm(document), presenter_(presenter), sheet_(new SheetView(tr("The fit"))), columns_(new QFormLayout),
      unknowns_(new QGridLayout), fit_(new QPushButton(tr("Fit the Model"))), progress_(new QProgressBar) {
    rows_->setContentsMargins(6, 4, 4, 0);
    rows_->setVerticalSpacing(4);
    addHeading(tr("What the columns measure"));
    rows_->addRow(scrolling(columns_));
    addChoices();
    addHeading(tr("What is free"));
    rows_->addRow(scrolling(unknowns_));
    addButtons();
    sheet_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    rows_->addRow(sheet_);
    setFocusProxy(fit_);
    connect(&document, &Document::changed, this, &DataPage::showData);
    connect(&presenter.scheduler(), &Scheduler::cancelled, this, [this] { showBusy(false); });
    connect(&presenter.scheduler(), &Scheduler::failed, this, [this] { showBusy(false); });
}

void DataPage::addChoices() {
    const auto add = [this]<class Value>(const QString& label, const Choices<Value>& choices, Value DataSet::*member) {
        auto* box = new QComboBox;
        for (const Choice<Value>& choice : choices)
            box->addItem(toQt(choice.label));
        connect(box, &QComboBox::activated, this, [this, &choices, member](int row) {
            editData([&](DataSet& chosen) { chosen.*member = choices[static_cast<std::size_t>(row)].value; });
        });
        addRow(label, box);
        follow([box, &choices, member](Study& study) { showChoice(*box, choices, *study.data.*member); });
        return box;
    };
    for (QComboBox* box :
         {add(tr("Dates"), dateOrders(), &DataSet::dates), add(tr("Counted in"), dateUnits(), &DataSet::unit)})
        showWhen(box, [this](Study& /*study*/) { return hasDates_; });
    add(tr("Errors"), errorLaws(), &DataSet::errors);
}

void DataPage::editData(const std::function<void(DataSet&)>& change) {
    edit([&](Study& study) {
        change(*study.data);
        suitToData(study);
    });
}

void DataPage::addButtons() {
    auto* remove = new QPushButton(tr("Remove the Data"));
    connect(remove, &QPushButton::clicked, this, [this] { document_.edit(removeData); });
    connect(fit_, &QPushButton::clicked, this, &DataPage::fit);
    progress_->setAccessibleName(tr("Computing"));
    progress_->setTextVisible(false);
    progress_->setMaximumHeight(12);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(fit_);
    buttons->addWidget(progress_, 10);
    buttons->addStretch(1);
    buttons->addWidget(remove);
    rows_->addRow(buttons);
    showBusy(false);
}

void DataPage::showData() {
    const Study& study = document_.study();
    if (!study.data || !study.model || (study.data == data_ && study.model == model_))
        return;
    const std::vector<std::string> headings = table_.headings;
    if (!data_ || data_->text != study.data->text)
        table_ = cutTable(*study.data->text);
    const bool isNew = model_ != study.model || headings != table_.headings;
    model_ = study.model;
    data_ = study.data;
    formulas_ = formulasOfColumns(table_, *data_, *model_, study.meanings);
    const auto time = std::ranges::find(formulas_, "t");
    hasDates_ = time != formulas_.end() && holdsDates(table_, time - formulas_.begin());
    if (isNew) {
        listColumns();
        listUnknowns();
    }
    for (int row = 0; const std::string& formula : formulas_)
        static_cast<QComboBox*>(columns_->itemAt(row++, QFormLayout::FieldRole)->widget())->setEditText(toQt(formula));
    const std::vector<std::string> free = freeKeysOf(study, formulas_);
    for (QCheckBox* box : unknowns_->parentWidget()->findChildren<QCheckBox*>())
        box->setChecked(std::ranges::count(free, box->objectName().toStdString()) > 0);
    showStudy();
}

void DataPage::listColumns() {
    while (columns_->rowCount() > 0)
        columns_->removeRow(0);
    QStringList offered{"", "t"};
    for (const Variable& variable : model_->variables)
        offered << toQt(variable.name);
    const std::vector<bool> varies = nodesUsing(model_->scope.graph, 0, model_->dimension());
    for (const std::string& key : model_->quantities)
        if (const Symbol& symbol = *model_->scope.find(key); varies[indexOf(symbol.node)])
            offered << toQt(symbol.spelling);
    for (std::size_t column = 0; column < table_.headings.size(); ++column) {
        auto* box = new QComboBox;
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->setCompleter(nullptr);
        box->addItems(offered);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setAccessibleName(toQt(table_.headings[column]));
        box->lineEdit()->setMaxLength(limits::figureText);
        box->lineEdit()->setPlaceholderText(tr("not used"));
        box->setToolTip(tr("A variable or a formula. For new cases in each interval, write integral(beta S I)."));
        const auto take = [this, box, column] {
            if (const std::string text = box->currentText().trimmed().toStdString();
                document_.study().data && column < formulas_.size() && text != formulas_[column])
                editData([&](DataSet& chosen) { chosen.columns[table_.headings[column]] = text; });
        };
        connect(box, &QComboBox::activated, this, take);
        connect(box->lineEdit(), &QLineEdit::editingFinished, this, take);
        auto* label = new QLabel(fontMetrics().elidedText(toQt(table_.headings[column]), Qt::ElideMiddle,
                                                          14 * fontMetrics().averageCharWidth()));
        label->setTextFormat(Qt::PlainText);
        columns_->addRow(label, box);
        showRowsOf(*columns_, columns_->rowCount(), *box);
    }
}

void DataPage::listUnknowns() {
    constexpr int across = 4;
    constexpr int mostListed = 400;
    qDeleteAll(unknowns_->parentWidget()->findChildren<QCheckBox*>());
    int count = 0;
    const auto add = [&](const std::string& key, const QString& text) {
        if (count == mostListed)
            return;
        auto* box = new QCheckBox(text);
        box->setObjectName(toQt(key));
        box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(box, &QCheckBox::clicked, this, [this, key] {
            document_.edit([&](Study& study) {
                if (std::erase(study.data->free.emplace(freeKeysOf(study, formulas_)), key) == 0)
                    study.data->free->push_back(key);
            });
        });
        unknowns_->addWidget(box, count / across, count % across);
        showRowsOf(*unknowns_, count++ / across + 1, *box);
    };
    for (const Parameter& parameter : model_->parameters)
        add(parameter.key, shownName(parameter.name));
    for (const Variable& variable : model_->variables)
        add(variable.key, shownName(variable.name) + "(0)");
}

void DataPage::showBusy(bool busy) {
    fit_->setText(busy ? tr("Stop") : tr("Fit the Model"));
    progress_->setValue(0);
    progress_->setVisible(busy);
}

void DataPage::fit() {
    if (!progress_->isHidden())
        return presenter_.scheduler().cancel();
    if (document_.study().isStale())
        return;
    showBusy(true);
    presenter_.run([this, &scheduler = presenter_.scheduler()](Scene& scene) -> Scheduler::Delivery {
        const auto onProgress = [&](double share) {
            scheduler.post([this, share] { progress_->setValue(static_cast<int>(100 * share)); });
        };
        auto found = catchRefusal({}, [&] { return fitted(scene.study, scene.solver, onProgress); });
        return [this, before = scene.study, found = std::move(found)] {
            showBusy(false);
            if (!found)
                return showRefusal(*fit_, found.error().cause);
            Q_EMIT reported(toQt(message("Of %1 descents from different values, %2 ended this low.",
                                         found->search.origins.size(), found->search.agreeing)));
            finishFit(before, found->study);
        };
    });
}

void DataPage::finishFit(const Study& before, const Study& after) {
    const Study& present = document_.study();
    if (present.model != before.model || present.data != before.data || present.values != before.values ||
        formulasOfFirstStart(present) != formulasOfFirstStart(before)) {
        Q_EMIT reported(tr("The study changed during the fit, so it is left as it is"));
        return;
    }
    document_.edit([&](Study& study) {
        std::tie(study.values, study.fittedTo, study.sliders, study.data, study.selectedStart) =
            std::tie(after.values, after.fittedTo, after.sliders, after.data, after.selectedStart);
        study.starts.front() = after.starts.front();
        showFit(study);
    });
}

} // namespace phaselab
