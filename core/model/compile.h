#pragma once

#include "core/model/model.h"

namespace phaselab {

/// Reads model text, given as UTF-8 with LF line ends.
Expected<ModelPtr> compile(std::string_view text);

/// Reads a constant such as 1/3, 0,5 or 2pi. An irrational one is rounded to a double.
Expected<Rational> parseConstant(std::string_view text);

/// Adds an expression in the scope's names to its graph.
Expected<Node> compileExpression(Scope& scope, std::string_view text);

} // namespace phaselab
