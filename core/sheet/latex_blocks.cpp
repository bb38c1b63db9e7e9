#include "core/sheet/latex_blocks.h"

#include "core/base/number_text.h"
#include "core/base/readable_numbers.h"
#include "core/figure/latex_formula.h"
#include "core/figure/latex_text.h"

namespace phaselab {
namespace {

constexpr double widestLine = 33;

std::size_t linesIn(const std::string& cell) {
    return 1 + static_cast<std::size_t>(std::ranges::count(cell, '\n'));
}

} // namespace

std::string latexSentence(const Message& sentence, const std::vector<std::string>& arguments) {
    const std::string text = toText(sentence);
    std::string latex;
    std::size_t begin = 0;
    for (std::size_t at = 0; at + 1 < text.size(); ++at)
        if (const auto slot = static_cast<std::size_t>(text[at + 1] - '1');
            text[at] == '%' && slot < arguments.size()) {
            latex += latexText(text.substr(begin, at - begin)) + arguments[slot];
            begin = at + 2;
        }
    return latex + latexText(text.substr(begin));
}

std::string inMath(const std::string& latex) {
    return '$' + latex + '$';
}

std::string latexValue(double value) {
    return std::isfinite(value) ? latexNumber(roundedText(value, 5))
           : value > 0          ? "\\infty"
           : value < 0          ? "-\\infty"
                                : "?";
}

std::string latexTuple(std::span<const double> values) {
    std::vector<std::string> parts(values.size());
    std::ranges::transform(values, parts.begin(), latexValue);
    return parts.size() == 1 ? parts.front() : '(' + joined(parts, listSeparator() + "\\ ") + ')';
}

std::vector<std::string> latexSpectrum(const std::vector<Complex>& values) {
    std::vector<std::string> parts;
    for (const Complex value : values) {
        if (value.imag() == 0)
            parts.push_back(latexValue(value.real()));
        else if (value.imag() > 0)
            parts.push_back((value.real() == 0 ? "" : latexValue(value.real()) + ' ') + "\\pm " +
                            latexValue(value.imag()) + "\\,\\mathrm{i}");
    }
    return parts;
}

std::string stacked(const std::vector<std::string>& lines) {
    return lines.size() < 2 ? joined(lines)
                            : "\\begin{tabular}[t]{@{}l@{}}" + joined(lines, " \\\\\n    ") + "\\end{tabular}";
}

std::string displayed(const std::vector<std::pair<std::string, Term>>& equations) {
    std::vector<std::string> lines;
    lines.reserve(equations.size());
    for (const auto& [left, right] : equations)
        lines.push_back("  " + left + " &= " + latexLines(right, widestLine, " \\\\\n    &\\quad"));
    return "\\begin{align*}\n" + joined(lines, ", \\\\\n") + ".\n\\end{align*}\n";
}

std::string LatexTable::latex() const {
    constexpr std::size_t mostLines = 32;
    std::string text;
    for (std::size_t row = 0; row < rows.size();) {
        text += "\\begin{center}\\small\\smallskip\n"
                "\\providecommand{\\toprule}{\\hline}\\providecommand{\\midrule}{\\hline}"
                "\\providecommand{\\bottomrule}{\\hline}\n"
                "\\providecommand{\\resizebox}[3]{#3}\\renewcommand{\\arraystretch}{1.2}\n"
                "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n"
                "\\begin{tabular}{@{}" +
                alignment + "@{}}\n  \\toprule\n  " + joined(headings, " & ") + " \\\\\n  \\midrule\n";
        for (std::size_t lines = 0; row < rows.size() && lines < mostLines; ++row) {
            lines += linesIn(std::ranges::max(rows[row], {}, linesIn));
            // LaTeX would take a star that opens a row for part of the line break before it.
            text += (rows[row].front().starts_with('*') ? "  {}" : "  ") + joined(rows[row], " & ") + " \\\\\n";
        }
        text += "  \\bottomrule\n\\end{tabular}}\\medskip\n\\end{center}\n";
    }
    return text;
}

} // namespace phaselab
