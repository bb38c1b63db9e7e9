#include "widgets/findings/letters_page.h"

#include "widgets/findings/sheet_view.h"

#include <QFormLayout>

namespace phaselab {

LettersPage::LettersPage(Document& document) : StudyForm(document), sheet_(new SheetView(tr("Results in letters"))) {
    rows_->setContentsMargins(0, 4, 0, 0);
    rows_->setVerticalSpacing(4);
    QComboBox* parameter = addParameter(
        tr("Solve for"), [](Study& study) { return study.solvedFor; },
        [](Study& study, const std::string& key) { study.solvedFor = key; });
    parameter->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    rows_->labelForField(parameter)->setContentsMargins(8, 0, 0, 0);
    showWhen(parameter, [](Study& study) { return study.model->parameters.size() > 1; });
    sheet_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    rows_->addRow(sheet_);
    connect(&document, &Document::changed, this, [this] {
        if (document_.study().model)
            showStudy();
    });
}

} // namespace phaselab
