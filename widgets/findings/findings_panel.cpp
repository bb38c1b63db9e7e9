#include "widgets/findings/findings_panel.h"

#include "core/base/number_text.h"
#include "core/base/readable_numbers.h"
#include "core/findings/catalogue.h"
#include "core/findings/equilibria_finding.h"
#include "core/findings/model_words.h"
#include "core/sheet/latex_sheet.h"
#include "core/study/formulas.h"
#include "core/views/layers/equilibrium_layer.h"
#include "widgets/controls/number_field.h"
#include "widgets/findings/finding_delegate.h"
#include "widgets/findings/sheet_view.h"
#include "widgets/qt_text.h"
#include "widgets/translation.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QToolButton>
#include <QVBoxLayout>

namespace phaselab {
namespace {

constexpr int mostRowsInSight = 5;

QLabel* wrappedLabel() {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setContentsMargins(8, 0, 4, 0);
    return label;
}

} // namespace

FindingsPanel::FindingsPanel(Document& document, Presenter& presenter, QWidget* parent)
    : QWidget(parent), document_(document), presenter_(presenter), headline_(wrappedLabel()), scope_(wrappedLabel()),
      list_(new QListWidget), details_(new SheetView(tr("Details of the findings"))),
      latexMenu_(new QMenu(tr("Copy as La&TeX"), this)) {
    headline_->setObjectName("headline");
    scope_->setForegroundRole(QPalette::PlaceholderText);
    list_->setAccessibleName(tr("Equilibria"));
    list_->setItemDelegate(new FindingDelegate(list_));
    list_->setUniformItemSizes(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setFrameShape(QFrame::NoFrame);
    connect(details_, &SheetView::reported, this, &FindingsPanel::reported);
    details_->setMinimumHeight(40);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(3);
    layout->addWidget(headline_);
    layout->addWidget(scope_);
    layout->addWidget(list_);
    layout->addWidget(details_, 1);
    layout->addWidget(latexButton(), 0, Qt::AlignLeft);

    connect(&presenter, &Presenter::rendered, this, &FindingsPanel::showRendering);
    connect(list_, &QListWidget::itemSelectionChanged, this, [this] {
        const auto selected = list_->selectedItems();
        document_.selectEquilibrium(selected.isEmpty() ? std::string() : selected.front()->text().toStdString());
    });
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) { rename(*item); });
    showRendering();
}

QWidget* FindingsPanel::latexButton() {
    for (const Analysis& analysis : analyses())
        for (const Analysis::Excerpt& excerpt : analysis.excerpts)
            latexMenu_->addAction(toQt(excerpt.title), this, [this, &analysis, &excerpt] { copy(analysis, excerpt); });
    list_->setContextMenuPolicy(Qt::ActionsContextMenu);
    list_->addAction(latexMenu_->menuAction());
    auto* button = new QToolButton;
    button->setText(tr("Copy as LaTeX"));
    button->setAccessibleName(button->text());
    button->setAutoRaise(true);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMenu(latexMenu_);
    return button;
}

void FindingsPanel::copy(const Analysis& analysis, const Analysis::Excerpt& excerpt) {
    presenter_.run([this, &analysis, &excerpt](Scene& scene) {
        const Translation translation = translationFor(scene.study.print);
        const auto latex =
            catchRefusal({}, [&] { return latexOf(sheetOf(analysis, excerpt.sheet, scene, {.isReport = true})); });
        return [this, &excerpt, latex] {
            if (latex && !latex->empty())
                QGuiApplication::clipboard()->setText(toQt(*latex));
            Q_EMIT reported(!latex ? toQt(excerpt.title) + colon() + toQt(latex.error().cause)
                                   : (latex->empty() ? tr("%1: there is nothing to copy") : tr("%1: copied as LaTeX"))
                                         .arg(toQt(excerpt.title)));
        };
    });
}

void FindingsPanel::renameSelected() {
    list_->setFocus();
    if (list_->currentItem() != nullptr)
        list_->editItem(list_->currentItem());
}

void FindingsPanel::showRendering() {
    const RenderingPtr& rendering = presenter_.rendering();
    setEnabled(rendering && !document_.study().isStale());
    if (!rendering) {
        headline_->clear();
        scope_->clear();
        list_->hide();
        details_->showSheet({});
        return;
    }
    const Frame& frame = rendering->frame;
    const Model& model = *frame.study.model;
    const NamedEquilibria& equilibria = frame.listed;
    const auto lack = equilibriaNeeds.unmetBy(model);
    const bool pending =
        equilibria.pending || (frame.quality == Quality::Draft && equilibria.found->evidence == Evidence::Undecided);
    headline_->setText(lack      ? tr("Equilibria are not sought")
                       : pending ? tr("Equilibria: the search is not finished")
                                 : toQt(headline(*equilibria.found)));
    scope_->setText(
        lack ? capitalised(toQt(*lack)) + '.'
             : tr("for %1").arg(toQt(readableText(joined(mathBox(model, equilibria.box), listSeparator())))));
    showList(frame);
    if (rendering->page == FindingsPage::Numbers && rendering->sheet)
        details_->showSheet(*rendering->sheet);
}

void FindingsPanel::rename(const QListWidgetItem& item) {
    const std::string from = item.data(FindingDelegate::NameRole).toString().toStdString();
    const std::string to = item.text().trimmed().toStdString();
    std::optional<Message> fault;
    if (to != from)
        document_.edit([&](Study& study) { fault = renameEquilibrium(study, from, to); });
    if (fault) {
        showRefusal(*list_, *fault);
        showRendering();
    }
}

void FindingsPanel::showList(const Frame& frame) {
    const QSignalBlocker quiet(list_);
    const NamedEquilibria& equilibria = frame.listed;
    const int count = static_cast<int>(equilibria.names.size());
    while (list_->count() > count)
        delete list_->takeItem(count);
    while (list_->count() < count)
        list_->addItem(QString());
    for (int row = 0; row < count; ++row) {
        const auto index = static_cast<std::size_t>(row);
        const Equilibrium& equilibrium = equilibria.found->isolated[index];
        const QString place = briefPoint(equilibrium.state);
        const QString values = toQt(readableText(joined(mathSpectrum(equilibrium.linear.eigenvalues, 3), ", ")));
        QListWidgetItem& item = *list_->item(row);
        item.setText(toQt(equilibria.names[index]));
        item.setData(FindingDelegate::NameRole, item.text());
        item.setFlags(item.flags() | Qt::ItemIsEditable);
        item.setData(FindingDelegate::ShapeRole, static_cast<int>(shapeOf(equilibrium.linear)));
        item.setData(FindingDelegate::PlaceRole,
                     equilibrium.evidence == Evidence::Proved ? place : tr("%1, numerical").arg(place));
        item.setData(FindingDelegate::TypeRole, toQt(fullNameOf(equilibrium.linear)));
        item.setData(FindingDelegate::DetailRole, equilibria.isMeaningless(index) ? tr("no biological meaning")
                                                  : values.isEmpty()              ? values
                                                                                  : "λ = " + values);
        item.setData(Qt::AccessibleTextRole, item.text() + ' ' + place + ' ' + toQt(fullNameOf(equilibrium.linear)));
    }
    const int selected = equilibria.selected ? static_cast<int>(*equilibria.selected) : -1;
    if (frame.study.selected == document_.study().selected && (selected < 0 || !list_->item(selected)->isSelected()))
        list_->setCurrentRow(selected, QItemSelectionModel::ClearAndSelect);
    list_->setVisible(count > 0);
    if (count > 0)
        list_->setFixedHeight(list_->sizeHintForRow(0) * std::min(count, mostRowsInSight));
}

} // namespace phaselab
