#pragma once

#include "core/language/lexer.h"

namespace phaselab {

/// Rewrites dx = f dt + g dW with a prime on the left. Returns each noise where it first stands: a name that begins
/// with dW or dB and is not defined. Without one, nothing is rewritten.
std::vector<Token> rewriteDifferentials(std::vector<Token>& tokens);

} // namespace phaselab
