#include "widgets/findings/findings_tabs.h"

#include "core/findings/catalogue.h"
#include "widgets/findings/checks_page.h"
#include "widgets/findings/claims_page.h"
#include "widgets/findings/data_page.h"
#include "widgets/findings/findings_panel.h"
#include "widgets/findings/letters_page.h"
#include "widgets/findings/sheet_view.h"

#include <QLineEdit>

namespace phaselab {

FindingsTabs::FindingsTabs(Document& document, Presenter& presenter)
    : document_(document), presenter_(presenter), numbers_(new FindingsPanel(document, presenter)),
      letters_(new LettersPage(document)), claims_(new ClaimsPage(document)), checks_(new ChecksPage(document)),
      data_(new DataPage(document, presenter)) {
    setDocumentMode(true);
    setUsesScrollButtons(false);
    setElideMode(Qt::ElideRight);
    // In the order of FindingsPage.
    addTab(numbers_, tr("Numbers"));
    addTab(letters_, tr("Letters"));
    addTab(checks_, tr("Checks"));
    const int claimsTab = addTab(claims_, tr("Claims"));
    connect(&document, &Document::changed, this, [this, claimsTab] {
        const Study& study = document_.study();
        const Needs& needs = std::ranges::find(analyses(), FindingsPage::Claims, &Analysis::page)->needs;
        if (study.model && currentIndex() != claimsTab)
            setTabVisible(claimsTab, !study.claims.empty() || needs.areMetBy(*study.model));
    });
    const int dataTab = addTab(data_, tr("Data"));
    setTabVisible(dataTab, false);
    connect(&document, &Document::changed, this, [this, dataTab] {
        const bool hasData = document_.study().data && document_.study().model;
        if (hasData == isTabVisible(dataTab))
            return;
        if (!hasData && currentIndex() == dataTab)
            setCurrentIndex(0);
        setTabVisible(dataTab, hasData);
        if (hasData)
            setCurrentIndex(dataTab);
    });
    connect(data_, &DataPage::reported, this, &FindingsTabs::reported);
    letters_->setFocusProxy(&letters_->sheet());
    connect(numbers_, &FindingsPanel::reported, this, &FindingsTabs::reported);
    for (const SheetView* sheet : {&letters_->sheet(), &claims_->sheet(), &checks_->sheet(), &data_->sheet()})
        connect(sheet, &SheetView::reported, this, &FindingsTabs::reported);
    connect(this, &QTabWidget::currentChanged, this, &FindingsTabs::askForSheet);
    connect(&presenter, &Presenter::rendered, this, &FindingsTabs::showRendering);
}

void FindingsTabs::turnTo(FindingsPage page) {
    parentWidget()->show();
    setTabVisible(static_cast<int>(page), page != FindingsPage::Data || document_.study().data);
    setCurrentIndex(static_cast<int>(page));
    // As a page's focus proxy, the entry would hide the controls before it from Shift+Tab.
    QWidget* entry = currentWidget()->findChild<QLineEdit*>(QString(), Qt::FindDirectChildrenOnly);
    (entry != nullptr ? entry : currentWidget())->setFocus();
}

SheetView* FindingsTabs::sheetOf(FindingsPage page) const {
    return std::array<SheetView*, 5>{nullptr, &letters_->sheet(), &checks_->sheet(), &claims_->sheet(),
                                     &data_->sheet()}[static_cast<std::size_t>(page)];
}

void FindingsTabs::askForSheet() {
    const auto page = static_cast<FindingsPage>(currentIndex());
    // A formula may shrink by a quarter to fit.
    presenter_.setSheet({page, page == FindingsPage::Letters ? std::floor(1.25 * letters_->sheet().room()) : 0});
}

void FindingsTabs::resizeEvent(QResizeEvent* event) {
    QTabWidget::resizeEvent(event);
    askForSheet();
}

void FindingsTabs::showRendering() {
    const RenderingPtr& rendering = presenter_.rendering();
    for (SheetView* sheet : {&letters_->sheet(), &claims_->sheet(), &checks_->sheet(), &data_->sheet()}) {
        sheet->setEnabled(!document_.study().isStale());
        if (!rendering)
            sheet->showSheet({});
    }
    if (!rendering)
        return;
    claims_->learnFrom(*rendering);
    if (rendering->sheet && rendering->page != FindingsPage::Numbers)
        sheetOf(rendering->page)->showSheet(*rendering->sheet);
    // A verdict is not to be read as one on values that it was not found for.
    if (rendering->page == FindingsPage::Claims) {
        if (rendering->sheet)
            judged_ = {rendering->frame.study.model, rendering->frame.study.values};
        claims_->sheet().setFaded(judged_ != Instance{rendering->frame.study.model, rendering->frame.study.values});
    }
}

} // namespace phaselab
