#include "core/sheet/latex_sheet.h"

#include "core/base/mapped.h"
#include "core/base/readable_numbers.h"
#include "core/figure/latex_formula.h"
#include "core/figure/latex_text.h"
#include <utility>

namespace phaselab {
namespace {

/// The LaTeX of a formula, with its side's numerator on several lines if that is a sum.
std::string withNumeratorStacked(std::string latex, const Term& side, double room) {
    const Term& fraction = side.kind == Term::Kind::Negative ? side.parts[0] : side;
    if (fraction.kind != Term::Kind::Quotient || fraction.parts[0].kind != Term::Kind::Sum)
        return latex;
    const std::string numerator = latexOf(fraction.parts[0]);
    if (const std::size_t place = latex.find('{' + numerator + '}'); place != std::string::npos)
        latex.replace(place + 1, numerator.size(),
                      "\\begin{gathered}" + latexLines(fraction.parts[0], room, " \\\\ {}") + "\\end{gathered}");
    return latex;
}

/// One line of an align*, or several if a sum must be broken.
std::string formulaLine(const SheetLine& line) {
    const Term& formula = *line.formula;
    const double status = line.status.runs.empty() ? 0 : estimatedWidth(line.status, 1) + 2;
    const bool isRelation = formula.kind == Term::Kind::Relation;
    const std::size_t longer = isRelation && displayWidth(formula.parts[0]) > displayWidth(formula.parts[1]) ? 0 : 1;
    std::string latex = latexOf(formula);
    if (displayWidth(formula) > widestFormula) {
        const Term& sum = isRelation ? formula.parts[longer] : formula;
        const double room = widestFormula - (displayWidth(formula) - displayWidth(sum));
        const auto fits = [&](const Term& part) { return displayWidth(part) < room; };
        if (sum.kind == Term::Kind::Sum && std::ranges::all_of(sum.parts, fits))
            latex.replace(longer == 0 ? 0 : latex.size() - latexOf(sum).size(), latexOf(sum).size(),
                          latexLines(sum, room, " \\\\\n    &\\qquad"));
        else
            latex = R"(\resizebox{\ifdim\width>0.97\linewidth 0.97\linewidth\else\width\fi}{!}{$\displaystyle )" +
                    withNumeratorStacked(latex, sum, room) + "$}";
    }
    if (status > 0)
        latex += (displayWidth(formula) + status > widestFormula ? " \\\\\n    &\\qquad\\text{\\small "
                                                                 : " \\qquad\\text{\\small ") +
                 latexOf(line.status) + '}';
    return "  &" + latex;
}

std::string equationLine(const Term& equation) {
    return "  " + latexOf(equation.parts[0]) +
           " &= " + latexLines(equation.parts[1], widestFormula - 1, " \\\\\n    &\\quad");
}

std::string cellLatex(Table::Cell cell) {
    constexpr std::size_t mostLines = 8;
    constexpr double widestInLine = 11;
    if (const MathText line = joined(cell, listSeparator()); cell.size() < 2 || estimatedWidth(line, 1) < widestInLine)
        return latexOf(line);
    if (cell.size() > mostLines) {
        cell.resize(mostLines);
        cell.push_back(words("…"));
    }
    return "\\begin{tabular}[t]{@{}l@{}}" +
           joined(mapped(cell, [](const MathText& item) { return "{}" + latexOf(item); }), " \\\\\n    ") +
           "\\end{tabular}";
}

/// A long table comes in parts, so that pages can break.
std::string tableLatex(const Table& table) {
    constexpr std::ptrdiff_t mostLines = 32;
    std::string alignment;
    for (const Table::Column& column : table.columns)
        alignment += column.holds == Table::Column::Holds::Numbers ? 'r' : 'l';
    const auto headings = mapped(table.columns, [](const Table::Column& column) { return latexOf(column.heading); });
    const auto breaksIn = [](const std::string& cell) { return std::ranges::count(cell, '\n'); };
    std::string text;
    for (auto row = table.rows.begin(); row != table.rows.end();) {
        text += "\\begin{center}\\small\\smallskip\n"
                "\\providecommand{\\toprule}{\\hline}\\providecommand{\\midrule}{\\hline}"
                "\\providecommand{\\bottomrule}{\\hline}\n\\renewcommand{\\arraystretch}{1.2}\n"
                "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n"
                "\\begin{tabular}{@{}" +
                alignment + "@{}}\n  \\toprule\n  " + joined(headings, " & ") + " \\\\\n  \\midrule\n";
        for (std::ptrdiff_t lines = 0; row != table.rows.end() && lines < mostLines; ++row) {
            const std::vector<std::string> cells = mapped(*row, cellLatex);
            lines += 1 + std::ranges::max(mapped(cells, breaksIn));
            // LaTeX would take a star that opens a row for part of the line break before it.
            text += (cells.front().starts_with('*') ? "  {}" : "  ") + joined(cells, " & ") + " \\\\\n";
        }
        text += "  \\bottomrule\n\\end{tabular}}\\medskip\n\\end{center}\n";
    }
    return text;
}

} // namespace

std::string latexOf(const Sheet& sheet) {
    using enum SheetLine::Role;
    // A display cannot break across pages.
    constexpr std::size_t mostEquations = 12;
    std::string latex;
    std::vector<std::string> formulas;
    SheetLine::Role last = Words;
    const auto endDisplay = [&] {
        if (!formulas.empty())
            latex += "\\begin{align*}\n" +
                     joined(std::exchange(formulas, {}), last == Equation ? ", \\\\\n" : " \\\\\n") +
                     (last == Equation ? "." : "") + "\n\\end{align*}\n";
    };
    for (const SheetLine& line : sheet.lines) {
        const bool opensCheck = &line != sheet.lines.data() && line.owner != (&line - 1)->owner;
        if (line.role != last || opensCheck || (last == Equation && formulas.size() == mostEquations))
            endDisplay();
        if (line.table)
            latex += tableLatex(*line.table);
        else if (line.formula)
            formulas.push_back(line.role == Equation ? equationLine(*line.formula) : formulaLine(line));
        else if (line.role == Heading)
            latex += "\n\\medskip\\noindent{\\bfseries\\boldmath " + latexOf(line.words) + "}" +
                     (line.status.runs.empty() ? "" : "\\quad(" + latexOf(line.status) + ")") + "\\nopagebreak\n";
        else
            latex += (last == Heading ? "\\par\\noindent "
                      : opensCheck    ? "\\par\\medskip\\noindent "
                                      : "") +
                     latexOf(line.words) + '\n';
        last = line.role;
    }
    endDisplay();
    return latex.find("\\resizebox") == std::string::npos ? latex
                                                          : "{\\providecommand{\\resizebox}[3]{#3}\n" + latex + "}\n";
}

} // namespace phaselab
