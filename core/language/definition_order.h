#pragma once

#include "core/language/syntax.h"

namespace phaselab {

/// The definitions, each after those that it uses. Refuses a circle, naming its members.
std::vector<const syntax::Definition*> inDependencyOrder(const std::vector<syntax::Definition>& definitions);

} // namespace phaselab
