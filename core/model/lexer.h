#pragma once

#include "core/base/diagnostic.h"

namespace phaselab {

enum class TokenKind {
    // clang-format off
    Number, Name, Prime,
    Plus, Minus, Times, Slash, Caret,
    Less, LessOrEqual, Greater, GreaterOrEqual, Same, Different,
    Open, Close, Comma, Semicolon, Equals,
    Par, Range, Init, Time, In, Title,
    Comment, Invalid, LineEnd, End,
    // clang-format on
};

struct Token {
    TokenKind kind = TokenKind::End;
    Span span;
    std::string text; ///< As written, but plain: "2" for ², "x" for ẋ, and only the words of a title.
};

/// Never fails: what it cannot read becomes an Invalid token. The last token is End.
std::vector<Token> tokenize(std::string_view text);

} // namespace phaselab
