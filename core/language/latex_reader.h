#pragma once

#include "core/language/lexer.h"

namespace phaselab {

/// The tokens that would have been typed for the same mathematics, each with the span that it comes from.
/// Comments go too. Throws a Refusal at what it does not know.
std::vector<Token> withoutLatex(std::vector<Token> tokens);

} // namespace phaselab
