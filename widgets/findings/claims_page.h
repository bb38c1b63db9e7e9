#pragma once

#include "widgets/findings/listing_page.h"
#include "widgets/presenter.h"

class QComboBox;

namespace phaselab {

/// Takes the author's claims, and shows the verdict on each, followed by the standard ones that hold.
class ClaimsPage : public ListingPage {
    Q_OBJECT

public:
    explicit ClaimsPage(Document& document);

    /// Takes the equilibria's names, and the offered claims if the rendering has this page's sheet.
    void learnFrom(const Rendering& rendering);

private:
    [[nodiscard]] ClaimKind kind() const;
    void addActions();
    void showKind();
    void beginEdit(const Claim& claim);
    void submit();
    void add(const Claim& claim);

    QComboBox* kinds_;
    QComboBox* equilibria_;
    std::vector<Claim> listed_;   ///< The sheet's, by owner.
    std::optional<Claim> edited_; ///< The one that the entry's text is to replace.
    bool equilibriumChosen_ = false;
};

} // namespace phaselab
