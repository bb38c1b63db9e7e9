#pragma once

#include "core/language/expression_parser.h"

// Spellings that the grammar would take one way, while their author may well mean another.
namespace phaselab {

struct Ambiguity {
    Span span;
    Message cause;
    Fix asMeant;   ///< Spells out the reading that the grammar does not take.
    Fix byTheRule; ///< Spells out the one that it does.

    [[noreturn]] void refuse() const { refuseAt(span, cause, {asMeant, byTheRule}); }
};

/// Each % that may be a percentage as well as open a comment. The tokens are the lexer's, comments included.
std::vector<Ambiguity> percentSignsIn(std::string_view text, const std::vector<Token>& tokens);

/// All others, such as 10,000, e^-2x and x^1/2. Nothing may have been taken from the stream yet.
/// Throws a Refusal at 1,000,000, which the grammar cannot read at all.
std::vector<Ambiguity> ambiguitiesIn(std::string_view text, const TokenStream& tokens, const IsFunction& isFunction);

/// Throws a Refusal at the first of those.
void refuseAmbiguities(std::string_view text, const TokenStream& tokens, const IsFunction& isFunction);

} // namespace phaselab
