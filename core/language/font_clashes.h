#pragma once

#include "core/language/ambiguities.h"

namespace phaselab {

/// Each \mathcal{R} or the like where the formulas have a plain R too, since fonts are dropped. The tokens are the
/// lexer's.
std::vector<Ambiguity> fontClashesIn(const std::vector<Token>& tokens);

} // namespace phaselab
