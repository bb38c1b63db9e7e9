#include "widgets/findings/claims_page.h"

#include "core/base/names.h"
#include "core/proof/claim_reader.h"
#include "core/study/claim_requests.h"
#include "widgets/controls/number_field.h"
#include "widgets/findings/sheet_view.h"
#include "widgets/qt_text.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QTimer>

namespace phaselab {
namespace {

/// The example with the model's first two variables in place of x and y.
QString withOwnVariables(std::string_view example, const ModelPtr& model) {
    std::string text;
    for (const char letter : example) {
        const std::size_t index = letter == 'x' ? 0 : 1;
        const bool isKnown = (letter == 'x' || letter == 'y') && model && index < model->dimension();
        text += isKnown ? model->variables[index].name : std::string(1, letter);
    }
    return toQt(text);
}

} // namespace

ClaimsPage::ClaimsPage(Document& document)
    : ListingPage(document, tr("Claim to prove"), tr("Claims and their verdicts")), kinds_(new QComboBox),
      equilibria_(new QComboBox) {
    kinds_->setAccessibleName(tr("Kind of claim"));
    for (const ClaimKindEntry& entry : claimKinds())
        kinds_->addItem(toQt(entry.title));
    equilibria_->setAccessibleName(tr("Equilibrium of the claim"));
    equilibria_->setToolTip(tr("The formula can call its coordinates x_eq, y_eq, …"));
    equilibria_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    auto* choices = new QHBoxLayout;
    choices->addWidget(kinds_, 1);
    choices->addWidget(equilibria_);
    top_->insertLayout(0, choices);
    // Qt keeps an order only if it is set once the page is in its window.
    QTimer::singleShot(0, this, [this] {
        setTabOrder(kinds_, equilibria_);
        setTabOrder(equilibria_, entry_);
        setTabOrder(entry_, sheet_);
    });
    addActions();
    connect(kinds_, &QComboBox::currentIndexChanged, this, &ClaimsPage::showKind);
    connect(&document, &Document::changed, this, &ClaimsPage::showKind);
    connect(equilibria_, &QComboBox::activated, this, [this] { equilibriumChosen_ = true; });
    connect(entry_, &QLineEdit::returnPressed, this, &ClaimsPage::submit);
    connect(entry_, &QLineEdit::textChanged, this, [this](const QString& text) {
        if (text.isEmpty())
            edited_.reset();
    });
    showKind();
}

ClaimKind ClaimsPage::kind() const {
    return claimKinds()[static_cast<std::size_t>(kinds_->currentIndex())].kind;
}

void ClaimsPage::showKind() {
    const QString example = withOwnVariables(entryOf(kind()).example, document_.study().model);
    entry_->setPlaceholderText(
        example.isEmpty()
            ? tr("Press Return, or give ranges: %1").arg(withOwnVariables("x in [0, 5]", document_.study().model))
            : tr("Such as %1").arg(example));
    equilibria_->setVisible(needsEquilibrium(kind()));
}

void ClaimsPage::learnFrom(const Rendering& rendering) {
    const NamedEquilibria& equilibria = rendering.frame.listed;
    QStringList names;
    for (const std::string& name : equilibria.names)
        names << toQt(name);
    QStringList shown;
    for (int index = 0; index < equilibria_->count(); ++index)
        shown << equilibria_->itemData(index).toString();
    const QString chosen = equilibria_->currentData().toString();
    if (names != shown) {
        equilibria_->clear();
        for (const std::string& name : equilibria.names)
            equilibria_->addItem(tr("at %1").arg(toQt(prettyName(name))), toQt(name));
    }
    equilibriumChosen_ = equilibriumChosen_ && names.contains(chosen);
    equilibria_->setCurrentIndex(equilibriumChosen_ ? static_cast<int>(names.indexOf(chosen))
                                                    : static_cast<int>(equilibria.inFocus().value_or(0)));
    if (rendering.page == FindingsPage::Claims && rendering.sheet) {
        listed_ = rendering.frame.study.claims;
        listed_.insert(listed_.end(), rendering.offered.begin(), rendering.offered.end());
    }
}

void ClaimsPage::beginEdit(const Claim& claim) {
    kinds_->setCurrentIndex(static_cast<int>(claim.kind));
    if (const int index = equilibria_->findData(toQt(claim.at)); index >= 0) {
        equilibria_->setCurrentIndex(index);
        equilibriumChosen_ = true;
    }
    entry_->setText(toQt(claim.text));
    edited_ = claim;
    entry_->setFocus();
}

void ClaimsPage::addActions() {
    const auto onClaim = [this](const std::function<void(const Claim&)>& act) {
        return [this, act](std::size_t owner) {
            if (owner < listed_.size())
                act(Claim(listed_[owner]));
        };
    };
    QAction* change = addButton(tr("Edit"), onClaim([this](const Claim& claim) { beginEdit(claim); }));
    QAction* remove = addButton(tr("Remove"), onClaim([this](const Claim& claim) {
                                    document_.edit([&](Study& study) { std::erase(study.claims, claim); });
                                }));
    QAction* draw = addButton(tr("Draw"), onClaim([this](const Claim& claim) {
                                  document_.edit([&](Study& study) {
                                      for (Claim& own : study.claims)
                                          own.drawn = own == claim ? !own.drawn : own.drawn;
                                  });
                              }));
    QAction* keep = addButton(tr("Keep"), onClaim([this](const Claim& claim) { add(claim); }));
    draw->setCheckable(true);
    draw->setToolTip(tr("Draw its levels, its region and any counterexample over the phase plane"));
    keep->setToolTip(tr("Make this standard claim one of the study’s own, and draw it"));
    connect(sheet_, &QListWidget::itemActivated, change, &QAction::trigger);
    keepUpdated([=, this] {
        const auto owner = currentOwner();
        const bool isListed = owner && *owner < listed_.size();
        const bool isOwn = isListed && std::ranges::count(document_.study().claims, listed_[*owner]) > 0;
        change->setEnabled(isListed);
        remove->setEnabled(isOwn);
        draw->setEnabled(isOwn);
        draw->setChecked(isOwn && listed_[*owner].drawn);
        keep->setEnabled(isListed && !isOwn);
    });
}

void ClaimsPage::add(const Claim& claim) {
    const std::vector<Claim>& present = document_.study().claims;
    if (present.size() >= limits::checks && std::ranges::count(present, edited_) == 0)
        return showRefusal(*entry_, message("a study has up to %1 claims", limits::checks));
    document_.edit([&](Study& study) {
        std::erase_if(study.claims, [&](const Claim& own) { return own == claim || own == edited_; });
        study.claims.insert(study.claims.begin(), claim);
    });
    entry_->clear();
    edited_.reset();
    sheet_->setCurrentRow(0, QItemSelectionModel::Clear);
    sheet_->scrollToTop();
}

void ClaimsPage::submit() {
    const ModelPtr& model = document_.study().model;
    if (!model || (enteredText().empty() && !entryOf(kind()).example.empty()))
        return;
    Claim claim{kind(), enteredText(), equilibria_->currentData().toString().toStdString()};
    const auto plain = withPlainCoordinates(*model, claim);
    const auto stated = plain.and_then([&](const Claim& one) { return readClaim(*model, one.kind, one.text); });
    if (!stated)
        return showRefusal(*entry_, stated.error().cause);
    claim.at = stated->usesEquilibrium ? plain->at : "";
    add(claim);
}

} // namespace phaselab
