#pragma once

#include <string>
#include <vector>

namespace phaselab {

/// A piece of mathematics in a LaTeX document, with the author's macros written out and no comments.
struct DocumentFormula {
    std::string text;
    std::string before; ///< The prose since the last formula.
    std::size_t line = 1;
    bool isDisplayed = false; ///< It then has its environment round it.
};

/// Throws a Refusal at a macro that cannot be written out.
std::vector<DocumentFormula> formulasOfDocument(std::string_view document);

} // namespace phaselab
