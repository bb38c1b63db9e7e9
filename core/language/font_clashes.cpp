#include "core/language/font_clashes.h"

#include "core/base/names.h"

#include <set>

namespace phaselab {
namespace {

using enum TokenKind;

bool isOrnateFont(const Token& token) {
    return token.kind == Command &&
           (token.text == "mathcal" || token.text == "mathscr" || token.text == "mathfrak" || token.text == "mathbb");
}

/// With any subscript that stands at `after`.
std::string keyWithSubscript(const std::string& stem, const Token& after) {
    return nameKey(after.kind == Subscript ? stem + '_' + after.text : stem);
}

} // namespace

std::vector<Ambiguity> fontClashesIn(const std::vector<Token>& tokens) {
    std::vector<std::pair<std::string, Ambiguity>> ornate;
    std::set<std::string> plain;
    // A value is given to either under the plain name.
    bool isList = false;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
        const Token& token = tokens[i];
        isList = isKeyword(token.kind) || (isList && !endsStatement(token.kind));
        const std::size_t braces = tokens[i + 1].kind == OpenBrace ? 1 : 0;
        if (isOrnateFont(token) && tokens[i + 1 + braces].kind == Name &&
            (braces == 0 || tokens[i + 3].kind == CloseBrace)) {
            const std::string& letter = tokens[i + 1 + braces].text;
            i += 1 + 2 * braces;
            const Span span{token.span.begin, tokens[i].span.end};
            const std::string own = "\\mathrm{" + letter + token.text.substr(4) + '}';
            const std::string same = "\\mathrm{" + letter + '}';
            ornate.emplace_back(
                keyWithSubscript(letter, tokens[i + 1]),
                Ambiguity{span,
                          message("\\%1{%2} and %2 would be one name here: rename one of them", token.text, letter),
                          {message("Write %1", own), span, own},
                          {message("Write %1", same), span, same}});
        } else if (token.kind == Name && !isList) {
            const bool opens = i == 0 || endsStatement(tokens[i - 1].kind) || tokens[i - 1].kind == Comma;
            const bool isRate =
                token.text.starts_with('d') && (tokens[i + 1].kind == CloseBrace || tokens[i + 1].kind == Slash);
            if (!opens || (tokens[i + 1].kind != Equals && tokens[i + 1].kind != Open))
                plain.insert(keyWithSubscript(token.text.substr(isRate ? 1 : 0), tokens[i + 1]));
        }
    }
    std::vector<Ambiguity> found;
    for (auto& [key, clash] : ornate)
        if (plain.contains(key))
            found.push_back(std::move(clash));
    return found;
}

} // namespace phaselab
