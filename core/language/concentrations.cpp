#include "core/language/concentrations.h"

#include "core/base/names.h"
#include "core/language/latex_table.h"

#include <algorithm>
#include <set>

namespace phaselab {
namespace {

using enum TokenKind;

constexpr std::size_t longestSpecies = 20; ///< In tokens.

struct BracketedSpecies {
    std::string name;
    std::size_t begin = 0;
    std::size_t end = 0;
};

bool isCommandNamed(const Token& token, std::string_view name) {
    return token.kind == Command && token.text == name;
}

bool isSquareBracket(const Token& token, std::string_view sign) {
    return (token.kind == Command ? plainSpellingOf(token.text) : token.text) == sign;
}

/// The end of a name for ^{2+}, ^-, ^* or a dimer's ^2, with `at` on its last token. Empty for anything else.
std::string chargeAt(std::span<const Token> tokens, std::size_t& at) {
    const bool hasBraces = tokens[at + 1].kind == OpenBrace;
    std::string charge;
    for (at += hasBraces ? 2 : 1; hasBraces || charge.empty(); ++at) {
        const TokenKind kind = tokens[at].kind;
        if (kind != Plus && kind != Minus && kind != Times && !(kind == Number && tokens[at].text.size() == 1))
            break;
        charge += kind == Number ? tokens[at].text : kind == Plus ? "p" : kind == Minus ? "m" : "star";
    }
    if (charge.empty() || (hasBraces && tokens[at].kind != CloseBrace))
        return "";
    at -= hasBraces ? 0 : 1;
    // So that it differs from a subscript.
    return (charge.size() == 1 ? "_up" : "_") + charge;
}

std::optional<BracketedSpecies> speciesAt(std::span<const Token> tokens, std::size_t open) {
    if (!isSquareBracket(tokens[open], "["))
        return std::nullopt;
    const bool isOption = open > 0 && (isCommandNamed(tokens[open - 1], "sqrt") ||
                                       (open > 3 && isCommandNamed(tokens[open - 4], "begin") &&
                                        tokens[open + 1].text.size() == 1 && tokens[open + 1].text >= "a"));
    if (isOption)
        return std::nullopt;
    BracketedSpecies species{.begin = open - (open > 0 && isCommandNamed(tokens[open - 1], "left") ? 1 : 0)};
    std::size_t at = open + 1;
    std::string charge;
    for (int braces = 0; !isSquareBracket(tokens[at], "]") && at < open + longestSpecies; ++at) {
        const Token& token = tokens[at];
        const CommandRole role = roleOf(token);
        braces += token.kind == OpenBrace ? 1 : token.kind == CloseBrace ? -1 : 0;
        if (token.kind == Name || (token.kind == Command && greekLetter(token.text))) {
            species.name += token.text;
        } else if (token.kind == Subscript && !species.name.empty()) {
            species.name += '_' + token.text;
        } else if (token.kind == Caret && !species.name.empty()) {
            charge = charge.empty() ? chargeAt(tokens, at) : "";
            if (charge.empty())
                return std::nullopt;
        } else if ((token.kind == Colon || isCommandNamed(token, "cdot") || token.text == "·" ||
                    (token.kind == Minus && braces > 0)) &&
                   !species.name.empty()) {
            species.name += '_';
        } else if (token.kind != OpenBrace && token.kind != CloseBrace && role != CommandRole::Font &&
                   role != CommandRole::Text && role != CommandRole::Ignored && !isCommandNamed(token, "right")) {
            return std::nullopt;
        }
    }
    if (!isSquareBracket(tokens[at], "]") || species.name.empty() || species.name == "t")
        return std::nullopt;
    species.name += charge;
    if (tokens[++at].kind == Subscript && tokens[at].text != "t")
        species.name += '_' + tokens[at++].text;
    species.end = at;
    return species;
}

/// Whether it stands in the derivative on the left of an equation.
bool isDifferentiated(std::span<const Token> tokens, const BracketedSpecies& species) {
    const auto endsLeftSide = [](const Token& token) {
        const CommandRole role = roleOf(token);
        return endsStatement(token.kind) || isKeyword(token.kind) || token.kind == Equals || token.kind == Plus ||
               token.kind == Minus || token.kind == Comma || role == CommandRole::NewLine || role == CommandRole::Gap;
    };
    std::size_t first = species.begin;
    while (first > 0 && first + longestSpecies > species.begin && !endsLeftSide(tokens[first - 1]))
        --first;
    std::size_t last = species.end;
    while (last < species.end + longestSpecies && !endsLeftSide(tokens[last]))
        ++last;
    while (tokens[last].kind == LineEnd || tokens[last].kind == Gap)
        ++last;
    // As in -d[A]/dt.
    first -=
        first > 0 && tokens[first - 1].kind == Minus && (first == 1 || !endsOperand(tokens[first - 2].kind)) ? 1 : 0;
    const TokenKind before = first == 0 ? LineEnd : tokens[first - 1].kind;
    return tokens[last].kind == Equals && before != Equals && before != Plus && before != Minus &&
           std::ranges::any_of(tokens.subspan(first, last - first), [](const Token& token) {
               return token.kind == Prime || token.text == "dt" || token.text == "t" ||
                      roleOf(token) == CommandRole::Dot;
           });
}

/// Outside a list such as `init`, a name with no brackets may be a constant beside the concentration.
void refuseBareNamesakes(std::span<const Token> tokens, const std::set<std::string>& keys) {
    bool isList = false;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const Token& token = tokens[i];
        isList = isKeyword(token.kind) || (isList && !endsStatement(token.kind));
        const bool isSpecies = i > 1 && isCommandNamed(tokens[i - 2], "mathnormal");
        const std::string name = token.text + (tokens[i + 1].kind == Subscript ? '_' + tokens[i + 1].text : "");
        if (token.kind == Name && !isList && !isSpecies && keys.contains(nameKey(name)))
            refuseAt(token.span, message("%1 and [%1] would be one name here: add the brackets, or rename one", name));
    }
}

} // namespace

std::vector<Token> withConcentrationsAsNames(const std::vector<Token>& tokens) {
    std::vector<BracketedSpecies> found;
    std::set<std::string> keys;
    for (std::size_t i = 0; i < tokens.size(); ++i)
        if (const std::optional<BracketedSpecies> species = speciesAt(tokens, i)) {
            found.push_back(*species);
            if (isDifferentiated(tokens, *species))
                keys.insert(nameKey(species->name));
        }
    if (keys.empty())
        return tokens;
    std::vector<Token> result;
    auto copied = tokens.begin();
    for (const auto& [name, begin, end] : found) {
        keys.insert(nameKey(name));
        result.insert(result.end(), copied, tokens.begin() + static_cast<std::ptrdiff_t>(begin));
        copied = tokens.begin() + static_cast<std::ptrdiff_t>(end);
        // A font keeps the name whole.
        const Span span{tokens[begin].span.begin, tokens[end - 1].span.end};
        appendSigns(result, "\\mathnormal{", span);
        result.push_back({Name, span, name});
        appendSigns(result, "}", span);
    }
    result.insert(result.end(), copied, tokens.end());
    refuseBareNamesakes(result, keys);
    return result;
}

} // namespace phaselab
