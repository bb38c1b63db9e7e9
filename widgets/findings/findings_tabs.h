#pragma once

#include "widgets/presenter.h"

#include <QTabWidget>

namespace phaselab {

class ChecksPage;
class ClaimsPage;
class DataPage;
class FindingsPanel;
class LettersPage;
class SheetView;

/// The findings in numbers, in letters, and of the author's own claims and formulas. Only the page in sight is worked
/// out.
class FindingsTabs : public QTabWidget {
    Q_OBJECT

public:
    FindingsTabs(Document& document, Presenter& presenter);

    [[nodiscard]] FindingsPanel& numbers() const { return *numbers_; }
    /// Brings the page into sight, with the keyboard.
    void turnTo(FindingsPage page);

Q_SIGNALS:
    void reported(const QString& status);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Null for the page in numbers.
    [[nodiscard]] SheetView* sheetOf(FindingsPage page) const;
    void askForSheet();
    void showRendering();

    Document& document_;
    Presenter& presenter_;
    FindingsPanel* numbers_;
    LettersPage* letters_;
    ClaimsPage* claims_;
    ChecksPage* checks_;
    DataPage* data_;
    Instance judged_; ///< What the sheet of claims speaks of.
};

} // namespace phaselab
