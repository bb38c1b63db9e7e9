#pragma once

#include "core/language/lexer.h"

namespace phaselab {

/// With an equation for each row where a column, or its derivative, equals a sum of columns and of matrices times
/// columns. It comes before LaTeX is read, which refuses any matrix that is left.
std::vector<Token> withMatricesAsRows(const std::vector<Token>& tokens);

} // namespace phaselab
