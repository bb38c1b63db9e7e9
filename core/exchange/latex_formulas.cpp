#include "core/exchange/latex_formulas.h"

#include "core/language/latex_macros.h"

#include <algorithm>
#include <array>
#include <optional>

namespace phaselab {
namespace {

constexpr std::array<std::string_view, 14> displayEnvironments{
    "equation", "align", "alignat", "flalign",  "eqnarray",    "gather",      "multline",
    "math",     "dmath", "empheq",  "numcases", "subnumcases", "displaymath", "IEEEeqnarray"};

constexpr std::array<std::array<std::string_view, 2>, 7> unprinted{{{"\\begin{verbatim}", "\\end{verbatim}"},
                                                                    {"\\begin{alltt}", "\\end{alltt}"},
                                                                    {"\\begin{lstlisting}", "\\end{lstlisting}"},
                                                                    {"\\begin{minted}", "\\end{minted}"},
                                                                    {"\\begin{comment}", "\\end{comment}"},
                                                                    {"\\begin{tikzpicture}", "\\end{tikzpicture}"},
                                                                    {"\\iffalse", "\\fi"}}};

/// Blanks take the place of comments, listings and drawings, so that offsets stay.
std::string withoutAsides(std::string text) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto opens = [&](const auto& marks) { return std::string_view(text).substr(at).starts_with(marks[0]); };
        const auto* aside = text[at] == '\\' ? std::ranges::find_if(unprinted, opens) : unprinted.end();
        if (text[at] != '%' && aside == unprinted.end()) {
            at += text[at] == '\\' ? 1 : 0;
            continue;
        }
        const std::size_t end = std::min(text.find(aside == unprinted.end() ? "\n" : (*aside)[1], at), text.size());
        text.replace(at, end - at, end - at, ' ');
        at = end;
    }
    return text;
}

struct MathDelimiters {
    std::string opener;
    std::string closer;
};

std::optional<MathDelimiters> delimitersAt(std::string_view rest) {
    for (const auto& [opener, closer] : {std::pair{"$$", "$$"}, {"$", "$"}, {"\\[", "\\]"}, {"\\(", "\\)"}})
        if (rest.starts_with(opener))
            return MathDelimiters{opener, closer};
    constexpr std::string_view begin = "\\begin{";
    if (!rest.starts_with(begin))
        return std::nullopt;
    const std::string_view words = rest.substr(begin.size(), 20);
    const std::string name(words.substr(0, words.find('}')));
    const std::string_view stem = words.substr(0, words.find_first_of("*}"));
    if (std::ranges::count(displayEnvironments, stem) == 0)
        return std::nullopt;
    return MathDelimiters{"\\begin{" + name + '}', "\\end{" + name + '}'};
}

/// A dollar inside braces, as in \text{if $x < 1$}, closes nothing.
std::size_t closerAfter(std::string_view text, std::size_t at, const std::string& closer) {
    for (int depth = 0; at < text.size() && !(text.substr(at).starts_with(closer) && (depth <= 0 || closer != "$"));
         at += text[at] == '\\' ? 2 : 1)
        depth += text[at] == '{' ? 1 : text[at] == '}' ? -1 : 0;
    return std::min(at, text.size());
}

} // namespace

std::vector<DocumentFormula> formulasOfDocument(std::string_view document) {
    const ExpandedText expanded = withMacrosExpanded(withoutAsides(std::string(document)));
    const std::string_view text = expanded.text;
    std::vector<DocumentFormula> formulas;
    std::size_t prose = 0;
    std::size_t counted = 0;
    std::size_t line = 1;
    for (std::size_t at = 0; at < text.size() && !text.substr(at).starts_with("\\end{document}");) {
        const std::optional<MathDelimiters> marks = delimitersAt(text.substr(at));
        if (!marks) {
            at += text[at] == '\\' ? 2 : 1;
            continue;
        }
        const std::size_t inside = at + marks->opener.size();
        const std::size_t close = closerAfter(text, inside, marks->closer);
        const std::size_t end = std::min(close + marks->closer.size(), text.size());
        for (; counted < expanded.origins[at].begin; ++counted)
            line += document[counted] == '\n' ? 1 : 0;
        const std::string_view body = text.substr(inside, close - inside);
        const bool isDisplayed =
            (marks->opener != "$" && marks->opener != "\\(") || body.find("\\begin") != std::string_view::npos;
        formulas.push_back({std::string(isDisplayed ? text.substr(at, end - at) : body),
                            std::string(text.substr(prose, at - prose)), line, isDisplayed});
        prose = at = end;
    }
    return formulas;
}

} // namespace phaselab
