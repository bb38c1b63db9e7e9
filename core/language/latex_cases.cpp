#include "core/language/latex_cases.h"

#include "core/base/unicode.h"
#include "core/language/latex_table.h"

#include <algorithm>
#include <set>

namespace phaselab {
namespace {

using enum TokenKind;

struct LatexCase {
    std::vector<Token> value;
    std::vector<Token> condition; ///< Empty for "otherwise".
};

bool isWordAmong(const Token& token, std::string_view words) {
    return token.kind == Name && words.find(' ' + asciiLowerCase(token.text) + ' ') != std::string_view::npos;
}

bool opensCondition(const Token& token) {
    return isWordAmong(token, " if for when si pour quand lorsque ");
}

bool meansOtherwise(const Token& token) {
    return isWordAmong(token, " otherwise else elsewhere sinon ailleurs autrement ");
}

bool isPunctuation(const Token& token) {
    return token.kind == Comma || token.kind == FullStop || token.kind == Semicolon || token.text == "$" ||
           roleOf(token) == CommandRole::Gap;
}

/// Without the \text{…} round the word that opens a condition.
std::vector<Token> withBareWords(const std::vector<Token>& row) {
    std::vector<Token> bare;
    int depth = 0; // Inside such a \text.
    for (std::size_t i = 0; i < row.size(); ++i) {
        const bool isFont = roleOf(row[i]) == CommandRole::Text || roleOf(row[i]) == CommandRole::Font;
        if (depth == 0 && isFont && i + 2 < row.size() && row[i + 1].kind == OpenBrace &&
            (opensCondition(row[i + 2]) || meansOtherwise(row[i + 2]))) {
            bare.push_back({Gap, row[i++].span, "&"});
            depth = 1;
            continue;
        }
        const bool wasInside = depth > 0;
        depth += !wasInside ? 0 : row[i].kind == OpenBrace ? 1 : row[i].kind == CloseBrace ? -1 : 0;
        if (!wasInside || depth > 0)
            bare.push_back(row[i]);
    }
    return bare;
}

std::optional<LatexCase> caseOf(const std::vector<LatexTable::Cell>& cells) {
    std::vector<Token> row;
    for (const LatexTable::Cell& cell : cells) {
        if (!row.empty())
            row.push_back({Gap, row.back().span, "&"});
        row.insert(row.end(), cell.begin(), cell.end());
    }
    row = withBareWords(row);
    const auto isApart = [](const Token& token) { return token.kind == Gap || roleOf(token) == CommandRole::Gap; };
    const auto cut = std::ranges::find_if(row, isApart);
    LatexCase one{{row.begin(), cut}, {cut, row.end()}};
    std::erase_if(one.condition, [](const Token& token) { return token.kind == Gap || token.text == "$"; });
    for (std::vector<Token>* part : {&one.value, &one.condition}) {
        while (!part->empty() && isPunctuation(part->back()))
            part->pop_back();
        part->erase(part->begin(), std::ranges::find_if_not(*part, isPunctuation));
    }
    const auto isEquation = [](const Token& token) { return token.kind == Equals || token.kind == Arrow; };
    if (one.value.empty() || one.condition.empty() || std::ranges::any_of(row, isEquation))
        return std::nullopt;
    if (opensCondition(one.condition.front()) || meansOtherwise(one.condition.front()))
        one.condition.erase(one.condition.begin());
    return one;
}

TokenKind plainKindOf(const Token& token) {
    const std::string_view plain = token.kind == Command ? plainSpellingOf(token.text) : "";
    return plain.empty() ? token.kind : tokenize(plain).front().kind;
}

bool isInequality(const Token& token) {
    return plainKindOf(token) >= Less && plainKindOf(token) <= GreaterOrEqual;
}

/// a ≤ x < b as (a ≤ x)*(x < b).
void appendCondition(std::vector<Token>& result, const std::vector<Token>& condition) {
    for (auto begin = condition.begin(), sign = std::ranges::find_if(condition, isInequality);
         sign != condition.end();) {
        const auto end = std::find_if(sign + 1, condition.end(), isInequality);
        const bool isAlone = begin == condition.begin() && end == condition.end();
        appendSigns(result, isAlone ? "" : begin == condition.begin() ? "(" : "*(", begin->span);
        result.insert(result.end(), begin, end);
        appendSigns(result, isAlone ? "" : ")", end[-1].span);
        begin = sign + 1;
        sign = end;
    }
}

/// The sides of a chain of inequalities, spelt out, from the least to the greatest. Empty for anything else.
std::vector<std::string> sidesOf(const std::vector<Token>& condition) {
    std::vector<std::string> sides(1);
    std::set<bool> rises;
    for (TokenKind before = LineEnd; const Token& token : condition) {
        const TokenKind kind = plainKindOf(token);
        const bool mayBeUnit = std::exchange(before, kind) == Number && roleOf(token) == CommandRole::Font;
        if (isInequality(token)) {
            rises.insert(kind <= LessOrEqual);
            sides.emplace_back();
        } else if (kind == Comma || kind == In || roleOf(token) == CommandRole::Text || mayBeUnit) {
            return {};
        } else {
            sides.back() += token.text + ' ';
        }
    }
    if (!rises.contains(true))
        std::ranges::reverse(sides);
    return rises.size() == 1 && std::ranges::none_of(sides, &std::string::empty) ? sides : std::vector<std::string>();
}

/// Whether the conditions cut one line into pieces, as x < a, a ≤ x < b and b ≤ x do. The first may begin at 0.
bool coverEverything(const std::vector<LatexCase>& cases) {
    std::set<std::pair<std::string, std::string>> bounds;
    std::size_t count = 0;
    for (const LatexCase& one : cases) {
        const std::vector<std::string> sides = sidesOf(one.condition);
        for (std::size_t i = 1; i < sides.size(); ++i, ++count)
            bounds.emplace(sides[i - 1], sides[i]);
    }
    const auto isAlone = [&](const auto& bound) { return !bounds.contains({bound.second, bound.first}); };
    const auto alone = static_cast<std::size_t>(std::ranges::count_if(bounds, isAlone));
    return count == bounds.size() && count - alone == 2 * (cases.size() - 1) &&
           (alone == 0 || (alone == 1 && std::ranges::find_if(bounds, isAlone)->first == "0 "));
}

/// Where the first piece begins at 0, it goes on below: rounding can take a population there.
void dropLoneZero(std::vector<LatexCase>& cases) {
    for (LatexCase& one : cases) {
        const std::vector<std::string> sides = sidesOf(one.condition);
        const bool isAlone =
            sides.size() == 3 && sides[0] == "0 " &&
            std::ranges::none_of(cases, [](const LatexCase& other) { return sidesOf(other.condition).back() == "0 "; });
        if (isAlone && one.condition.front().text == "0")
            one.condition.erase(one.condition.begin(), one.condition.begin() + 2);
        else if (isAlone)
            one.condition.resize(one.condition.size() - 2);
    }
}

std::vector<LatexCase> casesOf(const LatexTable& table) {
    constexpr std::size_t mostCases = 50;
    std::vector<LatexCase> cases;
    if (!table.name.ends_with("cases") && !table.name.ends_with("cases*"))
        return cases;
    for (const auto& row : table.rows) {
        const std::optional<LatexCase> one = caseOf(row);
        if (!one || table.rows.size() > mostCases)
            return {};
        cases.push_back(*one);
    }
    std::ranges::stable_partition(cases, [](const LatexCase& one) { return !one.condition.empty(); });
    const bool hasOtherwise = cases.back().condition.empty();
    for (const LatexCase& one : std::span(cases).first(cases.size() - (hasOtherwise ? 1 : 0)))
        if (sidesOf(one.condition).empty())
            refuseAt({one.value.front().span.begin, table.span.end},
                     message("the condition of a case should be an inequality alone, as x < 1 or 0 ≤ x < 1, with no "
                             "unit or remark"));
    if (!hasOtherwise && (cases.size() < 2 || !coverEverything(cases)))
        refuseAt(table.span, message("these cases may leave some values out: make the last one “otherwise”"));
    if (!hasOtherwise)
        dropLoneZero(cases);
    return cases;
}

} // namespace

std::vector<Token> withCasesAsConditions(const std::vector<Token>& tokens) {
    std::vector<Token> result;
    result.reserve(tokens.size());
    for (std::size_t i = 0; i < tokens.size();) {
        const std::optional<LatexTable> table = latexTableAt(tokens, i);
        const std::vector<LatexCase> cases = table ? casesOf(*table) : std::vector<LatexCase>();
        if (!table || cases.empty()) {
            result.push_back(tokens[i++]);
            continue;
        }
        const Span begin{table->span.begin, table->span.begin};
        appendSigns(result, "\\relax(", begin);
        for (const auto& [value, condition] : std::span(cases).first(cases.size() - 1)) {
            appendSigns(result, "if(", begin);
            appendCondition(result, condition);
            appendSigns(result, ",", begin);
            result.insert(result.end(), value.begin(), value.end());
            appendSigns(result, ",", begin);
        }
        result.insert(result.end(), cases.back().value.begin(), cases.back().value.end());
        appendSigns(result, std::string(cases.size(), ')'), {table->span.end, table->span.end});
        i = table->end;
    }
    return result;
}

} // namespace phaselab
