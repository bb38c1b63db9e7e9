#pragma once

#include "core/base/message.h"
#include "core/base/notation.h"
#include "core/numeric/spectrum.h"

// Pieces of LaTeX that the report's parts share. Every string here is LaTeX already.
namespace phaselab {

/// The sentence, translated, with LaTeX for %1 to %9.
std::string latexSentence(const Message& sentence, const std::vector<std::string>& arguments = {});

std::string inMath(const std::string& latex);
/// For math mode, to five digits.
std::string latexValue(double value);
std::string latexTuple(std::span<const double> values);
/// For math mode, with each conjugate pair once.
std::vector<std::string> latexSpectrum(const std::vector<Complex>& values);

/// Lines one above the other, for a table's cell.
std::string stacked(const std::vector<std::string>& lines);

/// Equations aligned on their sign, with long sums broken.
std::string displayed(const std::vector<std::pair<std::string, Term>>& equations);

struct LatexTable {
    std::string alignment; ///< A letter for each column.
    std::vector<std::string> headings;
    std::vector<std::vector<std::string>> rows;

    /// Centred, with the rules of booktabs where that is loaded. A long one comes in parts, so that pages can break,
    /// and a wide one is shrunk to the line where graphicx is loaded.
    [[nodiscard]] std::string latex() const;
};

} // namespace phaselab
