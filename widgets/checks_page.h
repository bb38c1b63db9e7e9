#pragma once

#include "widgets/document.h"

#include <QWidget>

class QLineEdit;

namespace phaselab {

class SheetView;

/// Takes the author's own formulas, and shows what is found of each.
class ChecksPage : public QWidget {
    Q_OBJECT

public:
    explicit ChecksPage(Document& document);

    [[nodiscard]] SheetView& sheet() const { return *sheet_; }

private:
    void addActions();
    void submit();
    /// The check of the current row.
    [[nodiscard]] std::optional<std::size_t> chosen() const;

    Document& document_;
    QLineEdit* entry_;
    SheetView* sheet_;
    std::optional<Check> edited_; ///< The one that the entry's text is to replace.
};

} // namespace phaselab
