#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/study/study.h"

namespace phaselab {

/// A name for each equilibrium, and `known` brought up to date.
///
/// A known name goes to the nearest equilibrium that lies on the same axes, so two that cross at a transcritical
/// point keep theirs. A new one is E0 at the origin, E* if it alone has all `populations` positive, else E1, E2, …
std::vector<std::string> nameEquilibria(const std::vector<Equilibrium>& equilibria, const Scales& scales,
                                        bool populations, std::vector<EquilibriumName>& known);

} // namespace phaselab
