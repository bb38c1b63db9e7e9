#pragma once

#include "core/language/lexer.h"

#include <span>

// The structure of MATLAB's text, as far as finding a system in it needs.
namespace phaselab::matlab {

using Tokens = std::span<const Token>;

/// Without comments, with p.a as one name, and with each string as one word between its quotes.
std::vector<std::vector<Token>> statementsOf(std::string_view text);

Span spanOf(Tokens tokens);

/// Where the bracket at `open` closes. The size if it does not.
std::size_t closing(Tokens tokens, std::size_t open);

/// What stands between the commas inside the first and last tokens, which are brackets.
std::vector<Tokens> argumentsIn(Tokens bracketed);

/// The elements of [a; b], [a, b] or [a b], transposed or not. Anything else is its own one element.
std::vector<Tokens> elementsOf(Tokens value);

/// @(…) …
struct Lambda {
    std::vector<Tokens> parameters;
    Tokens body;
};
std::optional<Lambda> lambdaIn(Tokens value);

/// The k of a name(k) or name(k, 1) that the tokens begin with, and how many tokens that takes.
struct Index {
    std::size_t value = 0;
    std::size_t length = 0;
};
std::optional<Index> indexAt(Tokens tokens);

} // namespace phaselab::matlab
