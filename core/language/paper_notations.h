#pragma once

#include "core/language/lexer.h"

namespace phaselab {

/// With \frac{dx}{dt} in place of the packages' \diff{x}{t}, \dv{x}{t} and \odv{x}{t}. It comes before LaTeX is read.
std::vector<Token> withDerivativesAsFractions(const std::vector<Token>& tokens);

/// Where a par line declares β', that is one name, beta_prime, throughout.
std::vector<Token> withPrimedParameters(const std::vector<Token>& tokens);

} // namespace phaselab
