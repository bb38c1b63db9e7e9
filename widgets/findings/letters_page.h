#pragma once

#include "widgets/controls/study_form.h"

namespace phaselab {

class SheetView;

/// The equilibria and their conditions in letters, under a choice of the parameter to solve for.
class LettersPage : public StudyForm {
    Q_OBJECT

public:
    explicit LettersPage(Document& document);

    [[nodiscard]] SheetView& sheet() const { return *sheet_; }

private:
    SheetView* sheet_;
};

} // namespace phaselab
