#pragma once

#include "core/language/lexer.h"

namespace phaselab {

/// With x' in place of dx/dt, d/dt x, dxdt and diff(x, t), and x'' in place of d²x/dt². If derivatives are taken in
/// τ, that becomes t.
std::vector<Token> withPrimes(std::vector<Token> tokens);

} // namespace phaselab
