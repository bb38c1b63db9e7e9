#pragma once

#include "core/language/lexer.h"

namespace phaselab {

/// In a model with an equation for d[A]/dt, [A] is the name A, [ES] is ES, [E]_0 is E_0 and [Ca^{2+}] is Ca_2p.
/// It comes before LaTeX is read, and throws a Refusal where an equation has both K and [K].
std::vector<Token> withConcentrationsAsNames(const std::vector<Token>& tokens);

} // namespace phaselab
