#include "widgets/findings_tabs.h"

#include "widgets/checks_page.h"
#include "widgets/findings_panel.h"
#include "widgets/letters_page.h"
#include "widgets/sheet_view.h"

namespace phaselab {

FindingsTabs::FindingsTabs(Document& document, Presenter& presenter)
    : document_(document), presenter_(presenter), numbers_(new FindingsPanel(document, presenter)),
      letters_(new LettersPage(document)), checks_(new ChecksPage(document)) {
    setDocumentMode(true);
    // In the order of FindingsPage.
    addTab(numbers_, tr("In numbers"));
    addTab(letters_, tr("In letters"));
    addTab(checks_, tr("Checks"));
    letters_->setFocusProxy(&letters_->sheet());
    connect(numbers_, &FindingsPanel::reported, this, &FindingsTabs::reported);
    for (const SheetView* sheet : {&letters_->sheet(), &checks_->sheet()})
        connect(sheet, &SheetView::reported, this, &FindingsTabs::reported);
    connect(this, &QTabWidget::currentChanged, this, &FindingsTabs::askForSheet);
    connect(&presenter, &Presenter::rendered, this, &FindingsTabs::showRendering);
}

void FindingsTabs::turnTo(FindingsPage page) {
    parentWidget()->show();
    setCurrentIndex(static_cast<int>(page));
    currentWidget()->setFocus();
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
    for (SheetView* sheet : {&letters_->sheet(), &checks_->sheet()}) {
        sheet->setEnabled(!document_.study().isStale());
        if (!rendering)
            sheet->showSheet({});
    }
    if (rendering && rendering->sheet)
        (rendering->page == FindingsPage::Letters ? letters_->sheet() : checks_->sheet()).showSheet(*rendering->sheet);
}

} // namespace phaselab
