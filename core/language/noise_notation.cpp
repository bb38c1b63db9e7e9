#include "core/language/noise_notation.h"

#include "core/base/names.h"
#include "core/language/characters.h"

#include <algorithm>
#include <set>

namespace phaselab {
namespace {

using enum TokenKind;

/// With dW for d W, and without the t of dW(t), dX_t and X_t.
std::vector<Token> withPlainDifferentials(const std::vector<Token>& tokens) {
    const bool definesD = std::ranges::adjacent_find(tokens, [](const Token& a, const Token& b) {
                              return a.text == "d" && (b.kind == Equals || b.kind == Prime);
                          }) != tokens.end();
    std::vector<Token> plain;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        Token token = tokens[i];
        if (token.kind == Name && token.text == "d" && tokens[i + 1].kind == Name && !definesD) {
            token.text += tokens[++i].text;
            token.span.end = tokens[i].span.end;
        }
        if (token.kind == Name && token.text.ends_with("_t"))
            token.text.resize(token.text.size() - 2);
        const bool mayBeNoise = token.text.starts_with("dW") || token.text.starts_with("dB");
        if (token.kind == Name && token.text.starts_with('d') && tokens[i + 1].kind == Open &&
            tokens[i + 2].text == "t" && tokens[i + 3].kind == Close && (mayBeNoise || tokens[i + 4].kind == Equals))
            i += 3;
        plain.push_back(std::move(token));
    }
    return plain;
}

/// Where the names stand that begin with dW or dB, if no equation or definition is theirs.
std::vector<Token> noisesAmong(const std::vector<Token>& tokens) {
    std::set<std::string> taken;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const bool opensLine = i == 0 || endsStatement(tokens[i - 1].kind);
        if (tokens[i].kind == Name && (opensLine || tokens[i + 1].kind == Equals))
            taken.insert(nameKey(tokens[i].text));
        // With d and B both defined, dB is a product or a derivative.
        if (tokens[i].kind == Name && (tokens[i + 1].kind == Prime || tokens[i + 1].kind == Equals))
            taken.insert(nameKey('d' + tokens[i].text));
    }
    std::vector<Token> noises;
    for (const Token& token : tokens)
        if (token.kind == Name && (token.text.starts_with("dW") || token.text.starts_with("dB")) &&
            (token.text.size() == 2 || isDigit(nameKey(token.text)[2]) || token.text[2] == '_') &&
            taken.insert(nameKey(token.text)).second)
            noises.push_back(token);
    return noises;
}

} // namespace

std::vector<Token> rewriteDifferentials(std::vector<Token>& tokens) {
    const std::vector<Token> plain = withPlainDifferentials(tokens);
    std::vector<Token> noises = noisesAmong(plain);
    std::set<std::string> keys;
    for (const Token& noise : noises)
        keys.insert(nameKey(noise.text));
    const auto isNoise = [&](const Token& one) { return one.kind == Name && keys.contains(nameKey(one.text)); };
    if (noises.empty())
        return {};
    std::vector<Token> result;
    bool hasDifferential = false;
    for (auto at = plain.begin(); at != plain.end(); ++at) {
        result.push_back(*at);
        if (at->kind == Name && at->text.starts_with('d') && at[1].kind == Equals &&
            isLetter(characterAt(at->text, 1).code) &&
            std::any_of(at + 2,
                        std::find_if(at + 2, plain.end(),
                                     [](const Token& one) { return endsStatement(one.kind) || one.kind == Equals; }),
                        [&](const Token& one) { return one.text.ends_with("dt") || isNoise(one); })) {
            result.back().text.erase(0, 1);
            result.back().looseBytes = 0;
            result.push_back({Prime, at->span, "'"});
            hasDifferential = true;
        } else if (isNoise(*at) && at[1].kind == Slash && at[2].text == "dt") {
            // In brackets, dW/dt is not taken for the derivative of a variable.
            result.insert(result.end() - 1, {Open, at->span, "("});
            result.push_back({Close, at->span, ")"});
            hasDifferential = true;
        }
    }
    if (!hasDifferential)
        return {};
    tokens = std::move(result);
    return noises;
}

} // namespace phaselab
