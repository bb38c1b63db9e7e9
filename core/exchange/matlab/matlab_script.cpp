#include "core/exchange/matlab/matlab_script.h"

#include "core/base/number_text.h"
#include "core/base/unicode.h"
#include "core/language/characters.h"

#include <algorithm>
#include <charconv>

namespace phaselab::matlab {
namespace {

using enum TokenKind;

template <class Parts>
std::vector<Tokens> splitInside(Tokens bracketed, const Parts& partsBefore) {
    std::vector<Tokens> parts;
    std::size_t begin = 1;
    for (std::size_t i = 1; i < bracketed.size(); ++i) {
        const TokenKind kind = bracketed[i].kind;
        const bool isSeparator = kind == Comma || endsStatement(kind) || i + 1 == bracketed.size();
        if (isSeparator || (i > begin && partsBefore(i))) {
            parts.push_back(bracketed.subspan(begin, i - begin));
            begin = isSeparator ? i + 1 : i;
        }
        i = kind == Open ? closing(bracketed, i) : i;
    }
    return parts;
}

bool isInName(char character) {
    return isAsciiLetter(character) || isDigit(character) || character == '_';
}

/// Makes each string one word, so that a % or a bracket in it hides no statement.
void blankStrings(std::span<char> line) {
    char quote = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        char& character = line[at];
        if (quote == 0 && (character == '%' || character == '#'))
            return;
        const bool transposes = at > 0 && (isInName(line[at - 1]) || isAmong(U")]}.", line[at - 1]));
        if (quote == 0 && (character == '"' || (character == '\'' && !transposes)))
            quote = character;
        else if (character == quote)
            quote = 0;
        else if (quote != 0 && !isInName(character))
            character = '_';
    }
}

/// Every byte keeps its place.
std::string withoutProse(std::string_view text) {
    std::string code(text);
    std::size_t blockComments = 0;
    for (std::size_t begin = 0; begin < code.size();) {
        const std::size_t end = std::min(code.find('\n', begin), code.size());
        const std::span line = std::span(code).subspan(begin, end - begin);
        const std::string_view whole = trimmed(text.substr(begin, end - begin));
        blockComments += whole == "%{" || whole == "#{" ? 1 : 0;
        if (blockComments > 0)
            std::ranges::fill(line, ' ');
        else
            blankStrings(line);
        blockComments -= blockComments > 0 && (whole == "%}" || whole == "#}") ? 1 : 0;
        begin = end + 1;
    }
    return code;
}

} // namespace

Span spanOf(Tokens tokens) {
    return tokens.empty() ? Span() : Span{tokens.front().span.begin, tokens.back().span.end};
}

std::vector<std::vector<Token>> statementsOf(std::string_view text) {
    std::vector<std::vector<Token>> statements(1);
    std::string open;
    for (Token& token : tokenizeWithinLimits(withoutProse(text))) {
        std::vector<Token>& own = statements.back();
        token.kind = isKeyword(token.kind) && token.kind != Title ? Name : token.kind;
        token.kind = token.text == "~" ? Invalid : token.kind;
        if (token.kind == Comment || (token.kind == Gap && token.text.empty()))
            continue;
        if (token.kind == Open)
            open += token.text;
        if (token.kind == Close && !open.empty())
            open.pop_back();
        // Only a matrix goes on over lines.
        if (token.kind == End || (token.kind == LineEnd && !open.ends_with('[')) ||
            (open.empty() && (token.kind == Semicolon || token.kind == Comma))) {
            open.clear();
            statements.resize(statements.size() + (own.empty() ? 0 : 1));
            continue;
        }
        if (token.kind == Name && own.size() > 1 && own.back().kind == FullStop && own[own.size() - 2].kind == Name) {
            token.span.begin = own[own.size() - 2].span.begin;
            token.text = own[own.size() - 2].text + '.' + token.text;
            own.resize(own.size() - 2);
        }
        own.push_back(std::move(token));
    }
    statements.pop_back();
    return statements;
}

std::size_t closing(Tokens tokens, std::size_t open) {
    int depth = 0;
    for (std::size_t i = open; i < tokens.size(); ++i) {
        depth += tokens[i].kind == Open ? 1 : tokens[i].kind == Close ? -1 : 0;
        if (depth == 0)
            return i;
    }
    return tokens.size();
}

std::vector<Tokens> argumentsIn(Tokens bracketed) {
    return splitInside(bracketed, [](std::size_t) { return false; });
}

std::vector<Tokens> elementsOf(Tokens value) {
    value = !value.empty() && value.back().kind == Prime ? value.first(value.size() - 1) : value;
    if (value.empty() || value[0].text != "[" || closing(value, 0) + 1 != value.size())
        return {value};
    // A blank parts two elements unless an operator bridges it: [a -b] has two, and [a - b] one.
    std::vector<Tokens> elements = splitInside(value, [&](std::size_t i) {
        const bool isSign =
            (value[i].kind == Plus || value[i].kind == Minus) && value[i].span.end == value[i + 1].span.begin;
        return value[i - 1].span.end < value[i].span.begin && endsOperand(value[i - 1].kind) &&
               (isSign || opensOperand(value[i].kind));
    });
    std::erase_if(elements, [](Tokens one) { return one.empty(); });
    return elements;
}

std::optional<Lambda> lambdaIn(Tokens value) {
    const std::size_t close =
        value.size() > 3 && value[0].text == "@" && value[1].kind == Open ? closing(value, 1) : value.size();
    return close + 1 < value.size()
               ? std::optional(Lambda{argumentsIn(value.subspan(1, close)), value.subspan(close + 1)})
               : std::nullopt;
}

std::optional<Index> indexAt(Tokens tokens) {
    if (tokens.size() < 4 || tokens[0].kind != Name || tokens[1].text != "(" || tokens[2].kind != Number)
        return std::nullopt;
    const bool hasColumn =
        tokens.size() > 5 && tokens[3].kind == Comma && (tokens[4].text == "1" || tokens[4].kind == Colon);
    Index index{.length = hasColumn ? 6U : 4U};
    const std::string& digits = tokens[2].text;
    const bool isWhole =
        std::from_chars(digits.data(), digits.data() + digits.size(), index.value).ptr == digits.data() + digits.size();
    return isWhole && index.value > 0 && tokens[index.length - 1].kind == Close ? std::optional(index) : std::nullopt;
}

} // namespace phaselab::matlab
