#pragma once

#include "core/sheet/sheet.h"
#include "core/study/letter_requests.h"

namespace phaselab {

/// What is found of one of the author's formulas.
struct FormulaVerdict {
    enum class Kind {
        Identical, ///< By exact algebra.
        Agrees,    ///< At every value tried, within rounding.
        Wrong,
        Undecided,
    };

    Kind kind = Kind::Undecided;
    std::vector<std::pair<std::string, Rational>> counterexample;
    Sheet sheet; ///< The formula as it was understood, and the reasons.
};

Expected<FormulaVerdict> judgeFormula(Scene& scene, std::string_view text);

/// In English, for JSON.
std::string_view wordFor(FormulaVerdict::Kind kind);

/// All of the study's checks, each line with its owner.
Sheet checksSheet(Scene& scene);

} // namespace phaselab
