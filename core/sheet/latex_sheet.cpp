#include "core/sheet/latex_sheet.h"

#include "core/base/mapped.h"
#include "core/figure/latex_formula.h"
#include "core/figure/latex_text.h"
#include "core/sheet/latex_blocks.h"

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

} // namespace

std::string latexOf(const Sheet& sheet) {
    std::string latex;
    std::vector<std::string> formulas;
    const auto endDisplay = [&] {
        latex += formulas.empty()
                     ? ""
                     : "\\begin{align*}\n" + joined(std::exchange(formulas, {}), " \\\\\n") + "\n\\end{align*}\n";
    };
    bool followsHeading = false;
    for (const SheetLine& line : sheet.lines) {
        const bool opensCheck = &line != sheet.lines.data() && line.owner != (&line - 1)->owner;
        if (!line.formula || opensCheck)
            endDisplay();
        if (line.formula)
            formulas.push_back(formulaLine(line));
        else if (line.role == SheetLine::Role::Heading)
            latex += "\n\\medskip\\noindent{\\bfseries\\boldmath " + latexOf(line.words) + "}" +
                     (line.status.runs.empty() ? "" : "\\quad(" + latexOf(line.status) + ")") + "\\nopagebreak\n";
        else
            latex += (followsHeading ? "\\par\\noindent "
                      : opensCheck   ? "\\par\\medskip\\noindent "
                                     : "") +
                     latexOf(line.words) + '\n';
        followsHeading = line.role == SheetLine::Role::Heading;
    }
    endDisplay();
    return latex.find("\\resizebox") == std::string::npos ? latex
                                                          : "{\\providecommand{\\resizebox}[3]{#3}\n" + latex + "}\n";
}

std::string latexOf(const RegimeTable& table) {
    const auto rows = mapped(table.cells(), [](const std::vector<MathText>& cells) {
        return mapped(cells, [](const MathText& cell) { return latexOf(cell); });
    });
    return LatexTable{std::string(rows.front().size(), 'l'), rows.front(), {rows.begin() + 1, rows.end()}}.latex();
}

} // namespace phaselab
