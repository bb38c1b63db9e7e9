#include "widgets/checks_page.h"

#include "core/algebra/author_formula.h"
#include "widgets/number_field.h"
#include "widgets/qt_text.h"
#include "widgets/sheet_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace phaselab {

ChecksPage::ChecksPage(Document& document)
    : document_(document), entry_(new QLineEdit), sheet_(new SheetView(tr("Checked formulas"))) {
    entry_->setAccessibleName(tr("Formula to check"));
    entry_->setPlaceholderText(tr("Type a formula, then Return"));
    entry_->setMaxLength(limits::checkText);
    entry_->setClearButtonEnabled(true);
    setFocusProxy(entry_);
    auto* top = new QHBoxLayout;
    top->setContentsMargins(4, 4, 4, 0);
    top->addWidget(entry_);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->setSpacing(3);
    whole->addLayout(top);
    whole->addWidget(sheet_, 1);
    addActions();
    connect(entry_, &QLineEdit::returnPressed, this, &ChecksPage::submit);
    connect(entry_, &QLineEdit::textChanged, this, [this](const QString& text) {
        if (text.isEmpty())
            edited_.reset();
    });
}

std::optional<std::size_t> ChecksPage::chosen() const {
    const SheetLine* line = sheet_->currentLine();
    return line != nullptr && line->owner < document_.study().checks.size() ? line->owner : std::nullopt;
}

void ChecksPage::addActions() {
    auto* buttons = new QHBoxLayout;
    const auto add = [&](const QString& text, const std::function<void(std::size_t)>& act) {
        QAction* action = sheet_->addAction(text, this, [this, act] {
            if (const auto index = chosen())
                act(*index);
        });
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        buttons->addWidget(button);
        return action;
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
    buttons->addStretch();
    qobject_cast<QBoxLayout*>(layout())->addLayout(buttons);
    const auto update = [=, this] {
        const auto index = chosen();
        for (QAction* action : {change, remove, draw})
            action->setEnabled(index.has_value());
        draw->setChecked(index && document_.study().checks[*index].drawn);
    };
    connect(sheet_, &QListWidget::currentRowChanged, this, update);
    connect(&document_, &Document::changed, this, update);
    connect(sheet_, &QListWidget::itemActivated, change, &QAction::trigger);
    update();
}

void ChecksPage::submit() {
    const std::string text = entry_->text().trimmed().toStdString();
    const Study& present = document_.study();
    if (text.empty() || !present.model)
        return;
    if (present.checks.size() >= limits::checks && !edited_)
        return showRefusal(*entry_, message("a study has up to %1 checks", limits::checks));
    if (const auto formula = readAuthorFormula(*present.model, text); !formula)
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
