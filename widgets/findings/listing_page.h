#pragma once

#include "widgets/document.h"

#include <QWidget>

class QBoxLayout;
class QLineEdit;

namespace phaselab {

class SheetView;

/// A page on which the author types statements: an entry, the sheet of what is found of each, and buttons that act on
/// the one in the current row.
class ListingPage : public QWidget {
    Q_OBJECT

public:
    [[nodiscard]] SheetView& sheet() const { return *sheet_; }

protected:
    ListingPage(Document& document, const QString& entryName, const QString& sheetName);

    /// The action is called with the owner of the current row.
    QAction* addButton(const QString& text, const std::function<void(std::size_t)>& act);
    [[nodiscard]] std::optional<std::size_t> currentOwner() const;
    /// Calls `update` now, and whenever the study or the current row changes.
    void keepUpdated(const std::function<void()>& update);
    [[nodiscard]] std::string enteredText() const;

    Document& document_;
    QLineEdit* entry_;
    SheetView* sheet_;
    QBoxLayout* top_; ///< The rows above the sheet.

private:
    QBoxLayout* buttons_;
};

} // namespace phaselab
