#pragma once

#include "core/language/lexer.h"

namespace phaselab {

/// Rewrites an iterated map, whose equations are x(n+1) = …, x[n+1] = … or x_{n+1} = …, with a prime for the next value
/// and t for the index. x(n−1) becomes a further variable, x_lag1. Returns the index, or nothing if the text is no map.
std::optional<std::string> rewriteSteps(std::vector<Token>& tokens);

/// The variable that holds the value of another so many steps ago.
std::string lagName(const std::string& variable, long steps);

} // namespace phaselab
