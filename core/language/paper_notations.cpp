#include "core/language/paper_notations.h"

#include "core/base/names.h"

#include <set>

namespace phaselab {

std::vector<Token> withDerivativesAsFractions(const std::vector<Token>& tokens) {
    using enum TokenKind;
    constexpr std::size_t longestName = 16;
    std::vector<Token> result;
    result.reserve(tokens.size());
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        const bool opens = token.kind == Command &&
                           (token.text == "diff" || token.text == "dv" || token.text == "odv") &&
                           tokens[i + 1].kind == OpenBrace;
        std::size_t second = i + 2;
        for (int open = 1; opens && open > 0 && second < std::min(i + longestName, tokens.size() - 1); ++second)
            open += tokens[second].kind == OpenBrace ? 1 : tokens[second].kind == CloseBrace ? -1 : 0;
        if (!opens || tokens[second - 1].kind != CloseBrace || tokens[second].kind != OpenBrace) {
            result.push_back(token);
            continue;
        }
        result.push_back({Command, token.span, "frac"});
        for (const std::size_t brace = i + 1; i < second;) {
            result.push_back(tokens[++i]);
            if (i == brace || i == second)
                result.push_back({Command, token.span, "dd"});
        }
    }
    return result;
}

std::vector<Token> withPrimedParameters(const std::vector<Token>& tokens) {
    using enum TokenKind;
    std::set<std::string> primed;
    bool declares = false;
    for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
        declares = tokens[i].kind == Par || (declares && !endsStatement(tokens[i].kind));
        if (declares && tokens[i].kind == Name && tokens[i + 1].kind == Prime && tokens[i + 2].kind == Equals)
            primed.insert(nameKey(tokens[i].text));
    }
    std::vector<Token> result;
    result.reserve(tokens.size());
    for (const Token& token : tokens) {
        if (token.kind != Prime || result.empty() || result.back().kind != Name ||
            !primed.contains(nameKey(result.back().text))) {
            result.push_back(token);
            continue;
        }
        result.back().text += "_prime";
        result.back().span.end = token.span.end;
    }
    return result;
}

} // namespace phaselab
