#include "widgets/findings/listing_page.h"

#include "widgets/findings/sheet_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QLineEdit>
#include <QToolButton>

namespace phaselab {

ListingPage::ListingPage(Document& document, const QString& entryName, const QString& sheetName)
    : document_(document), entry_(new QLineEdit), sheet_(new SheetView(sheetName)), top_(new QVBoxLayout),
      buttons_(new QHBoxLayout) {
    entry_->setAccessibleName(entryName);
    entry_->setMaxLength(limits::checkText);
    entry_->setClearButtonEnabled(true);
    top_->setContentsMargins(4, 4, 4, 0);
    top_->addWidget(entry_);
    buttons_->addStretch();
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->setSpacing(3);
    whole->addLayout(top_);
    whole->addWidget(sheet_, 1);
    whole->addLayout(buttons_);
}

QAction* ListingPage::addButton(const QString& text, const std::function<void(std::size_t)>& act) {
    QAction* action = sheet_->addAction(text, this, [this, act] {
        if (const auto owner = currentOwner())
            act(*owner);
    });
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    buttons_->insertWidget(buttons_->count() - 1, button);
    return action;
}

std::optional<std::size_t> ListingPage::currentOwner() const {
    const SheetLine* line = sheet_->currentLine();
    return line != nullptr ? line->owner : std::nullopt;
}

void ListingPage::keepUpdated(const std::function<void()>& update) {
    connect(sheet_, &QListWidget::currentRowChanged, this, update);
    connect(sheet_, &SheetView::shown, this, update);
    connect(&document_, &Document::changed, this, update);
    update();
}

std::string ListingPage::enteredText() const {
    return entry_->text().trimmed().toStdString();
}

} // namespace phaselab
