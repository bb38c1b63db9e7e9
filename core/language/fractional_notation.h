#pragma once

#include "core/language/lexer.h"

// Caputo's derivative becomes an Order token, the order in brackets, and the variable with a prime.
namespace phaselab {

/// D^a x and {}^{C}_{0}D_t^{\alpha} x, but for the prime. It comes before LaTeX is read.
std::vector<Token> withOrders(const std::vector<Token>& tokens);

/// Adds the primes, and reads d^a x/dt^a.
std::vector<Token> withPrimesAfterOrders(const std::vector<Token>& tokens);

} // namespace phaselab
