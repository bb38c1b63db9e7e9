#pragma once

#include "widgets/findings/listing_page.h"

namespace phaselab {

/// Takes the author's own formulas, and shows what is found of each.
class ChecksPage : public ListingPage {
    Q_OBJECT

public:
    explicit ChecksPage(Document& document);

private:
    void addActions();
    void submit();

    std::optional<Check> edited_; ///< The one that the entry's text is to replace.
};

} // namespace phaselab
