#pragma once

#include "core/continuation/diagram.h"
#include "core/continuation/survey.h"

#include <functional>
#include <stop_token>

namespace phaselab {

/// The branches of equilibria along one parameter.
Diagram findEquilibriumBranches(const Variation& variation, const std::stop_token& stop = {});

/// The cycles that a search finds at so many values of the one parameter, shortest first.
std::vector<Cycle> searchCycles(const VariationSurvey& survey, std::size_t values, const std::stop_token& stop);

/// The diagram in one parameter: equilibria, then the cycles from Hopf points, then those that a search at some
/// values finds. `partial` is called as it fills in.
Diagram findBifurcations(const Variation& variation, const std::stop_token& stop = {},
                         const std::function<void(const Diagram&)>& partial = {});

} // namespace phaselab
