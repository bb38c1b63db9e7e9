#include "widgets/findings/checks_page.h"

#include "core/algebra/author_formula.h"
#include "widgets/controls/number_field.h"
#include "widgets/findings/sheet_view.h"
#include "widgets/qt_text.h"

#include <QAction>
#include <QLineEdit>

namespace phaselab {

ChecksPage::ChecksPage(Document& document) : ListingPage(document, tr("Formula to check"), tr("Checked formulas")) {
    entry_->setPlaceholderText(tr("Type a formula, then Return"));
    addActions();
    connect(entry_, &QLineEdit::returnPressed, this, &ChecksPage::submit);
    connect(entry_, &QLineEdit::textChanged, this, [this](const QString& text) {
        if (text.isEmpty())
            edited_.reset();
    });
}

void ChecksPage::addActions() {
    const auto add = [this](const QString& text, const std::function<void(std::size_t)>& act) {
        return addButton(text, [this, act](std::size_t index) {
            if (index < document_.study().checks.size())
                act(index);
        });
    };
    QAction* change = add(tr("Edit"), [this](std::size_t index) {
        entry_->setText(toQt(document_.study().checks[index].text));
        edited_ = document_.study().checks[index];
        entry_->setFocus();
    });
    QAction* remove = add(tr("Remove"), [this](std::size_t index) {
        document_.edit(
            [&](Study& study) { study.checks.erase(study.checks.begin() + static_cast<std::ptrdiff_t>(index)); });
    });
    QAction* draw = add(tr("Draw"), [this](std::size_t index) {
        document_.edit([&](Study& study) { study.checks[index].drawn = !study.checks[index].drawn; });
    });
    draw->setCheckable(true);
    draw->setToolTip(tr("Draw a threshold over the diagram and the map, or a solution over the time series"));
    connect(sheet_, &QListWidget::itemActivated, change, &QAction::trigger);
    keepUpdated([=, this] {
        const auto index = currentOwner();
        const bool isCheck = index && *index < document_.study().checks.size();
        for (QAction* action : {change, remove, draw})
            action->setEnabled(isCheck);
        draw->setChecked(isCheck && document_.study().checks[*index].drawn);
    });
}

void ChecksPage::submit() {
    const std::string text = enteredText();
    const Study& present = document_.study();
    if (text.empty() || !present.model)
        return;
    if (present.checks.size() >= limits::checks && !edited_)
        return showRefusal(*entry_, message("a study has up to %1 checks", limits::checks));
    if (const auto formula = readAuthorFormulas(*present.model, text); !formula)
        return showRefusal(*entry_, formula.error().cause);
    document_.edit([&](Study& study) {
        if (const auto old = std::ranges::find(study.checks, edited_); old != study.checks.end())
            old->text = text;
        else
            study.checks.insert(study.checks.begin(), {text});
    });
    entry_->clear();
    sheet_->scrollToTop();
}

} // namespace phaselab
