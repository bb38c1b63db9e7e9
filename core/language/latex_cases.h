#pragma once

#include "core/language/lexer.h"

namespace phaselab {

/// With if(…) in place of each definition by cases. It comes before LaTeX is read, and throws a Refusal at cases that
/// may leave some values out.
std::vector<Token> withCasesAsConditions(const std::vector<Token>& tokens);

} // namespace phaselab
