#include "core/language/fractional_notation.h"

#include <algorithm>

namespace phaselab {
namespace {

using enum TokenKind;
using TokenPlace = std::vector<Token>::const_iterator;

/// Past one token, or a group in braces or brackets.
TokenPlace pastGroup(TokenPlace at) {
    for (int depth = 0; at->kind != End;) {
        depth += at->kind == OpenBrace || at->kind == Open ? 1 : at->kind == CloseBrace || at->kind == Close ? -1 : 0;
        if (++at; depth <= 0)
            break;
    }
    return at;
}

/// Whether only a variable, perhaps with (t), stands before an equals sign.
bool isLeftSideFrom(TokenPlace at) {
    std::size_t names = 0;
    for (; at->kind != Equals && !endsStatement(at->kind) && !isOperator(at->kind) && names < 3; ++at)
        names += at->kind == Name ? 1 : 0;
    return at->kind == Equals && names > 0 && names < 3;
}

/// What marks the derivative as Caputo's from 0, as in {}^{C}_{0}.
bool isLeftScript(const Token& token) {
    return token.kind == OpenBrace || token.kind == CloseBrace || token.kind == Caret ||
           (token.kind == Subscript && (token.text == "0" || token.text == "*")) ||
           (token.kind == Name && (token.text == "C" || token.text == "c" || token.text == "C_0")) ||
           (token.kind == Command && (token.text == "mathrm" || token.text == "rm" || token.text == "text"));
}

void appendOrder(std::vector<Token>& tokens, Span span, TokenPlace first, TokenPlace last) {
    tokens.push_back({Order, span, "D"});
    tokens.push_back({Open, span, "("});
    tokens.insert(tokens.end(), first, last);
    if (std::string& text = tokens.back().text; text.ends_with("_t"))
        text.resize(text.size() - 2);
    tokens.push_back({Close, last[-1].span, ")"});
}

} // namespace

std::vector<Token> withOrders(const std::vector<Token>& tokens) {
    std::vector<Token> result;
    result.reserve(tokens.size());
    for (auto at = tokens.cbegin(); at != tokens.cend(); ++at) {
        const bool isOperatorName =
            at->kind == Name &&
            std::ranges::count(std::array<std::string_view, 6>{"D", "D_t", "CD", "CD_t", "C_0D", "C_0D_t"}, at->text) >
                0;
        const auto caret = isOperatorName ? at + (at[1].kind == Subscript ? 2 : 1) : at;
        if (!isOperatorName || caret->kind != Caret || !isLeftSideFrom(pastGroup(caret + 1))) {
            result.push_back(*at);
            continue;
        }
        while (!result.empty() && isLeftScript(result.back()) &&
               (result.back().kind != CloseBrace ||
                std::ranges::all_of(result.end() - std::min<std::ptrdiff_t>(2, std::ssize(result)), result.end(),
                                    isLeftScript)))
            result.pop_back();
        const auto end = pastGroup(caret + 1);
        const std::ptrdiff_t braces = caret[1].kind == OpenBrace ? 1 : 0;
        appendOrder(result, at->span, caret + 1 + braces, end - braces);
        at = end->kind == Subscript ? end : end - 1;
    }
    return result;
}

std::vector<Token> withPrimesAfterOrders(const std::vector<Token>& tokens) {
    constexpr std::ptrdiff_t longestQuotient = 24;
    std::vector<Token> result;
    result.reserve(tokens.size());
    for (auto at = tokens.cbegin(); at != tokens.cend(); ++at) {
        if (at->kind == Order && pastGroup(at + 1)->kind == Name) {
            const auto variable = pastGroup(at + 1);
            result.insert(result.end(), at, variable + 1);
            result.push_back({Prime, variable->span, "'"});
            at = variable;
            continue;
        }
        std::vector<Token> left;
        auto end = at;
        for (; (at == tokens.cbegin() || endsStatement(at[-1].kind)) && end->kind != Equals && end->kind != End &&
               end - at < longestQuotient;
             ++end)
            if (end->kind != Open && end->kind != Close && end->text != "t")
                left.push_back(*end);
        if (left.size() == 8 && left[0].text == "d" && left[1].kind == Caret && left[4].kind == Slash &&
            left[5].text.starts_with('d') && left[2].text == left[7].text &&
            (left[2].kind == Name || left[2].text.size() > 1)) {
            appendOrder(result, at->span, left.cbegin() + 2, left.cbegin() + 3);
            result.insert(result.end(), {left[3], {Prime, left[3].span, "'"}});
            at = end;
        }
        result.push_back(*at);
    }
    return result;
}

} // namespace phaselab
