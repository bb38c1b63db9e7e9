#pragma once

#include "core/language/syntax.h"

namespace phaselab {

/// The variable that holds a derivative: x_dot for x', x_ddot for x''.
syntax::Name derivativeName(syntax::Name variable, std::size_t order);

/// The equations of first order that say the same as left = right, which must be linear in its highest derivative.
/// Throws a Refusal.
std::vector<syntax::Assignment> firstOrderEquations(syntax::Expression left, syntax::Expression right);

} // namespace phaselab
