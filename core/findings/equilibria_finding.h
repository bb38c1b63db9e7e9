#pragma once

#include "core/study/scene.h"

namespace phaselab {

/// How many equilibria there are, and how sure that is.
Message headline(const Equilibria& equilibria);

/// What is known beside the list: of the rest of the domain, of singular points, and of conserved totals.
std::vector<Message> remarksOn(const NamedEquilibria& equilibria);

constexpr Needs equilibriaNeeds{.lack = whyNot<SteadyStates>, .mostVariables = mostVariablesForEquilibria};

} // namespace phaselab
