#include "core/language/declared_names.h"

#include "core/base/names.h"
#include "core/base/unicode.h"
#include "core/language/builtins.h"
#include "core/language/characters.h"
#include <map>

namespace phaselab {
namespace {

using enum TokenKind;

/// Of what stands before an equals sign.
void noteLeftSide(std::span<const Token> left, DeclaredNames& declared) {
    if (std::ranges::count(left, Prime, &Token::kind) > 0) {
        for (std::size_t i = 1; i < left.size(); ++i)
            if (left[i].kind == Prime && left[i - 1].kind == Name)
                declared.others.insert(nameKey(left[i - 1].text));
        return;
    }
    if (!left.empty() && left.back().kind == Name)
        declared.others.insert(nameKey(left.back().text));
    const auto isArgument = [](const Token& one) {
        return one.kind == Name || one.kind == Comma || one.kind == Semicolon;
    };
    if (left.size() < 4 || left[0].kind != Name || left[1].kind != Open || left.back().kind != Close ||
        !std::ranges::all_of(left.subspan(2, left.size() - 3), isArgument))
        return;
    declared.functions.insert(nameKey(left[0].text));
    for (const Token& argument : left.subspan(2))
        if (argument.kind == Name)
            declared.arguments.insert(nameKey(argument.text));
}

} // namespace

bool DeclaredNames::isFunction(const std::string& key) const {
    const bool isOfObjective = hasObjective && (key == "integral" || key == "final");
    return functions.contains(key) || ((findBuiltin(key) != nullptr || isOfObjective) && !others.contains(key));
}

DeclaredNames declaredNames(const std::vector<Token>& tokens) {
    DeclaredNames declared;
    int depth = 0;
    bool listsControls = false;
    auto begin = tokens.begin();
    for (auto token = tokens.begin(); token != tokens.end(); ++token) {
        const TokenKind kind = token->kind;
        depth += kind == Open ? 1 : kind == Close ? -1 : 0;
        if (kind == Equals && (begin == tokens.begin() || begin[-1].kind != History))
            noteLeftSide({begin, token}, declared);
        listsControls = kind == Controls || (listsControls && !(depth == 0 && endsStatement(kind)));
        if (listsControls && kind == Name && depth == 0 && (token[-1].kind == Controls || token[-1].kind == Comma))
            declared.others.insert(nameKey(token->text));
        if (kind == Minimise || kind == Maximise)
            declared.hasObjective = true;
        if (kind == Colon && std::ranges::count(begin, token, Arrow, &Token::kind) > 0)
            for (const Token& member : std::span(begin, token))
                if (member.kind == Name)
                    declared.others.insert(nameKey(member.text));
        if (kind == Equals || kind == Colon || kind == LineEnd || isKeyword(kind) ||
            (depth == 0 && (kind == Comma || kind == Semicolon)))
            begin = token + 1;
    }
    return declared;
}

std::set<std::string> varyingNames(const std::vector<Token>& tokens) {
    std::vector<std::string> waiting;
    std::multimap<std::string, std::string> users;
    std::string defined;
    auto begin = tokens.begin();
    for (auto at = tokens.begin(); at->kind != End; ++at) {
        if (endsStatement(at->kind)) {
            defined.clear();
            begin = at;
        }
        if (at->kind == Colon && std::ranges::count(begin, at, Arrow, &Token::kind) > 0)
            for (const Token& member : std::span(begin, at))
                waiting.push_back(nameKey(member.text));
        if (at->kind == Name && at[1].kind == Prime)
            waiting.push_back(nameKey(at->text));
        else if (at->kind == Name && at[1].kind == Equals)
            defined = nameKey(at->text);
        else if (at->kind == Name && !defined.empty())
            users.emplace(nameKey(at->text), defined);
    }
    std::set<std::string> varying;
    while (!waiting.empty()) {
        const std::string key = std::move(waiting.back());
        waiting.pop_back();
        if (varying.insert(key).second)
            for (auto [user, last] = users.equal_range(key); user != last; ++user)
                waiting.push_back(user->second);
    }
    return varying;
}

std::vector<std::vector<std::string>> waysToSplit(const std::string& word, std::size_t looseBytes,
                                                  const IsKnown& isKnown) {
    constexpr std::size_t longestWord = 32;
    if (word.size() > longestWord)
        return {};
    std::vector<std::vector<std::vector<std::string>>> waysFrom(word.size() + 1);
    waysFrom.back().emplace_back();
    for (std::size_t begin = std::min(looseBytes, word.size()); begin-- > 0;) {
        for (std::size_t end = word.size(); end > begin && isLetter(characterAt(word, begin).code); --end) {
            const std::string part = word.substr(begin, end - begin);
            if (waysFrom[end].empty() || !isKnown(nameKey(part)))
                continue;
            for (std::vector<std::string> way : waysFrom[end]) {
                way.insert(way.begin(), part);
                waysFrom[begin].push_back(std::move(way));
            }
        }
        waysFrom[begin].resize(std::min<std::size_t>(waysFrom[begin].size(), 2));
    }
    return waysFrom.front();
}

std::vector<Token> withNamesApart(std::vector<Token> tokens, const DeclaredNames& declared) {
    std::vector<Token> result;
    result.reserve(tokens.size());
    for (std::size_t i = 0; i < tokens.size(); ++i) {
        const Token& token = tokens[i];
        const auto isKnown = [&](const std::string& key) {
            const bool isLast = token.text.ends_with(key);
            // An e before a power is kept apart even if unknown, so that exp can be suggested.
            return declared.others.contains(key) || declared.arguments.contains(key) ||
                   declared.functions.contains(key) || key == "t" || key == "π" ||
                   (isLast && tokens[i + 1].kind == Caret && key == "e") ||
                   (isLast && tokens[i + 1].kind == Open && findBuiltin(key) != nullptr) ||
                   (key == "pi" && token.text.find("π") != std::string::npos);
        };
        const bool isWhole = token.kind != Name || token.looseBytes < 2 || isKnown(nameKey(token.text)) ||
                             findBuiltin(token.text) != nullptr || declared.isFunction(token.text);
        const auto ways =
            isWhole ? std::vector<std::vector<std::string>>() : waysToSplit(token.text, token.looseBytes, isKnown);
        if (ways.size() > 1) {
            const std::array spelt{joined(ways[0], " "), joined(ways[1], " ")};
            refuseAt(token.span,
                     message("“%1” reads two ways: %2, or %3", token.text, joined(ways[0], "*"), joined(ways[1], "*")),
                     {{message("Write %1", spelt[0]), token.span, spelt[0]},
                      {message("Write %1", spelt[1]), token.span, spelt[1]}});
        }
        if (ways.empty())
            result.push_back(token);
        Span span{token.span.begin, token.span.begin};
        for (const std::string& part : ways.empty() ? std::span<const std::string>() : ways[0]) {
            span = {span.end,
                    &part == &ways[0].back() ? token.span.end : std::min(span.end + part.size(), token.span.end)};
            result.push_back({Name, span, part});
        }
    }
    return result;
}

} // namespace phaselab
