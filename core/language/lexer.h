#pragma once

#include "core/base/diagnostic.h"

namespace phaselab {

enum class TokenKind {
    // clang-format off
    Number, Name, Prime,
    Plus, Minus, Times, Slash, Caret,
    Less, LessOrEqual, Greater, GreaterOrEqual, Same, Different,
    Open, Close, Comma, Semicolon, Colon, Equals, Arrow,
    Par, Range, Init, Time, Output, When, Every, Period, History, Seed, Controls, Minimise, Maximise, Order, Method, In, Title,
    // Only a typesetter needs these, and the parsers never see them.
    Command, OpenBrace, CloseBrace, Subscript, Bar, FullStop, Gap,
    Comment, Invalid, LineEnd, End,
    // clang-format on
};

constexpr bool isOperator(TokenKind kind) {
    return kind >= TokenKind::Plus && kind <= TokenKind::Different;
}

constexpr bool isKeyword(TokenKind kind) {
    return kind >= TokenKind::Par && kind <= TokenKind::Title;
}

constexpr bool endsStatement(TokenKind kind) {
    return kind == TokenKind::LineEnd || kind == TokenKind::Semicolon || kind == TokenKind::End;
}

constexpr bool opensOperand(TokenKind kind) {
    return kind == TokenKind::Number || kind == TokenKind::Name || kind == TokenKind::Open;
}

constexpr bool endsOperand(TokenKind kind) {
    return kind <= TokenKind::Prime || kind == TokenKind::Close;
}

struct Token {
    TokenKind kind = TokenKind::End;
    Span span;
    /// As written, but plain: "2" for ², "x" for ẋ, "frac" for \frac, and only the words of a title.
    std::string text;
    std::size_t looseBytes = 0; ///< In LaTeX, so much of a name's beginning may be other names run together.
};

/// Never fails: what it cannot read becomes an Invalid token. The last token is End.
std::vector<Token> tokenize(std::string_view text);

/// The same, but it throws a Refusal as soon as the text passes a limit on size or nesting.
std::vector<Token> tokenizeWithinLimits(std::string_view text);

} // namespace phaselab
