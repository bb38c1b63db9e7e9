#pragma once

#include "core/language/syntax.h"

namespace phaselab {

/// Reads the statements of a model. Throws a Refusal at the first fault.
syntax::Text parseModel(std::string_view text);

} // namespace phaselab
