#include "core/figure/latex_formula.h"

#include "core/base/names.h"
#include "core/base/readable_numbers.h"
#include "core/base/unicode.h"
#include "core/figure/latex_text.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace phaselab {
namespace {

using enum Term::Kind;

bool isTall(const Term& term) {
    return term.kind == Quotient || (term.kind == Call && term.text == "if") ||
           (term.kind == Power ? isTall(term.parts[0]) : std::ranges::any_of(term.parts, isTall));
}

std::string bracketed(const std::string& latex, bool tall) {
    return tall ? "\\left(" + latex + "\\right)" : '(' + latex + ')';
}

std::string latexPart(const Term& whole, std::size_t index) {
    const Term& part = whole.parts[index];
    return needsBrackets(whole, index) ? bracketed(latexOf(part), isTall(part)) : latexOf(part);
}

std::string summand(const Term& sum, std::size_t index) {
    const std::string latex = latexPart(sum, index);
    return index == 0 ? latex : sum.parts[index].kind == Negative ? " - " + latex.substr(1) : " + " + latex;
}

std::string callLatex(const Term& call, const std::vector<std::string>& arguments) {
    const std::string list = joined(arguments, listSeparator());
    if (call.text == "tr" || call.text == "det")
        return "\\operatorname{" + call.text + "} " + list;
    if (call.text == "sqrt")
        return "\\sqrt{" + list + '}';
    for (const auto& [name, open, close] : {std::array{"abs", "\\lvert ", "\\rvert"},
                                            {"floor", "\\lfloor ", "\\rfloor"},
                                            {"ceil", "\\lceil ", "\\rceil"}})
        if (call.text == name)
            return std::string("\\left").append(open).append(list).append("\\right").append(close).append(" ");
    if (call.text == "if" && arguments.size() == 3)
        return "\\left\\{\\begin{array}{@{}ll@{}}" + arguments[1] + " & \\text{" + latexText(toText(message("if"))) +
               " } " + arguments[0] + " \\\\ " + arguments[2] + " & \\text{" + latexText(toText(message("otherwise"))) +
               "}\\end{array}\\right\\}";
    const std::string_view name = operatorName(call.text);
    const std::string head = call.text == "log10" ? "\\log_{10}"
                             : name.empty()       ? latexName(call.text)
                                                  : "\\operatorname{" + std::string(name) + '}';
    const bool tall = std::ranges::any_of(call.parts, isTall);
    return arguments.empty() ? head : head + (tall ? "\\!" : "") + bracketed(list, tall);
}

std::string latexMatrix(const std::vector<std::string>& entries, std::size_t columns) {
    const bool tall = std::ranges::any_of(
        entries, [](const std::string& entry) { return entry.find("\\frac") != std::string::npos; });
    std::string latex = "\\begin{pmatrix}\n  ";
    for (std::size_t k = 0; k < entries.size(); ++k)
        latex += (k == 0            ? ""
                  : k % columns > 0 ? " & "
                  : tall            ? " \\\\[2.5ex]\n  "
                                    : " \\\\\n  ") +
                 (tall ? "\\displaystyle " + entries[k] : entries[k]);
    return latex + "\n\\end{pmatrix}";
}

double matrixWidth(const Term& matrix) {
    std::vector<double> columns(matrix.parts.front().parts.size());
    for (const Term& row : matrix.parts)
        std::ranges::transform(row.parts, columns, columns.begin(), [](const Term& entry, double width) {
            return std::max(width, displayWidth(entry) + 1);
        });
    return std::reduce(columns.begin(), columns.end()) + 1;
}

} // namespace

std::string_view operatorName(std::string_view function) {
    constexpr auto renamed = std::to_array<std::pair<std::string_view, std::string_view>>({{"log", "ln"},
                                                                                           {"asin", "arcsin"},
                                                                                           {"acos", "arccos"},
                                                                                           {"atan", "arctan"},
                                                                                           {"heav", "H"},
                                                                                           {"sign", "sgn"},
                                                                                           {"asinh", "arsinh"},
                                                                                           {"acosh", "arcosh"},
                                                                                           {"atanh", "artanh"}});
    constexpr auto kept = std::to_array<std::string_view>(
        {"exp",    "ln",     "min",    "max",  "mod",  "sin",  "cos",  "tan",  "cot",  "sec", "csc",
         "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "coth", "sech", "csch", "tr",  "det"});
    for (const auto& [typed, set] : renamed)
        if (typed == function)
            return set;
    const auto* found = std::ranges::find(kept, function);
    return found == kept.end() ? "" : *found;
}

bool isWordy(const Term& factor) {
    const Term& base = factor.kind == Power ? factor.parts[0] : factor;
    return base.kind == Name ? characterCount(splitName(base.text).stem) > 1
                             : base.kind == Call && !operatorName(base.text).empty();
}

std::string latexOf(const Term& term) {
    if (term.kind == Rows) {
        std::vector<std::string> entries;
        for (const Term& row : term.parts)
            for (const Term& entry : row.parts)
                entries.push_back(latexOf(entry));
        return latexMatrix(entries, term.parts.front().parts.size());
    }
    std::vector<std::string> parts;
    for (std::size_t k = 0; k < term.parts.size(); ++k)
        parts.push_back(term.kind == Sum ? summand(term, k) : latexPart(term, k));
    switch (term.kind) {
    case Number: return latexNumber(term.text);
    case Name: return latexName(term.text);
    case Words: return "\\text{" + latexText(term.text) + '}';
    case Sum: return joined(parts, "");
    case Negative: return '-' + parts[0];
    case Product:
        for (std::size_t k = 1; k < parts.size(); ++k)
            parts[k].insert(0, needsTimes(term.parts[k]) ? "\\cdot "
                               : term.parts[k].kind != Call && (isWordy(term.parts[k]) || isWordy(term.parts[k - 1]))
                                   ? "\\,"
                                   : "");
        return joined(parts, " ");
    case Quotient: return "\\frac{" + parts[0] + "}{" + parts[1] + '}';
    case Power: {
        const Term& exponent = term.parts[1];
        const bool slashed = exponent.kind == Quotient && sizeOf(exponent) == 2;
        return (parts[0].find('^') != std::string::npos && !needsBrackets(term, 0) ? '{' + parts[0] + '}' : parts[0]) +
               "^{" + (slashed ? latexOf(exponent.parts[0]) + '/' + latexOf(exponent.parts[1]) : parts[1]) + '}';
    }
    case Call: return callLatex(term, parts);
    case Relation:
        return joined(parts, term.text == "≤"   ? " \\leq "
                             : term.text == "≥" ? " \\geq "
                             : term.text == "≠" ? " \\neq "
                             : term.text == "←" ? " \\leftarrow "
                                                : ' ' + term.text + ' ');
    case Rows:
    case Tuple: break;
    }
    return bracketed(joined(parts, listSeparator() + "\\ "), isTall(term));
}

double displayWidth(const Term& term) {
    constexpr double brackets = 0.9;
    constexpr double sign = 1.25;
    std::vector<double> widths;
    for (std::size_t k = 0; k < term.parts.size(); ++k)
        widths.push_back(displayWidth(term.parts[k]) + (needsBrackets(term, k) ? brackets : 0));
    const double all = std::reduce(widths.begin(), widths.end());
    const auto count = static_cast<double>(widths.size());
    switch (term.kind) {
    case Number: return estimatedWidth(mathNumber(term.text), 1);
    case Name: return estimatedWidth(mathName(term.text), 1);
    case Words: return estimatedWidth(words(term.text), 1);
    case Sum:
        return all + sign * (count - 1) -
               0.8 * static_cast<double>(std::ranges::count(term.parts, Negative, &Term::kind));
    case Negative: return all + 0.8;
    case Product: return all;
    case Quotient: return std::max(widths[0], widths[1]) + 0.3;
    case Power: return widths[0] + scriptScale * widths[1];
    case Call: return all + 0.5 * (static_cast<double>(term.text.size()) + count) + (term.text == "if" ? 3 : 0);
    case Relation: return all + sign;
    case Rows: return matrixWidth(term);
    case Tuple: break;
    }
    return all + 0.8 * count + brackets;
}

std::string latexLines(const Term& term, double ems, std::string_view lineBreak) {
    if (term.kind != Sum)
        return latexOf(term);
    std::string latex;
    double taken = 0;
    for (std::size_t k = 0; k < term.parts.size(); ++k) {
        const double width = displayWidth(term.parts[k]) + (term.parts[k].kind == Negative ? 0.45 : 1.25);
        if (k > 0 && taken + width > ems) {
            latex += lineBreak;
            taken = 1;
        }
        latex += summand(term, k);
        taken += width;
    }
    return latex;
}

} // namespace phaselab
