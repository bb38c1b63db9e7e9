#pragma once

#include "core/proof/global_attraction.h"

namespace phaselab {

/// What is proved of every orbit whose variables start positive.
struct Feasibility {
    std::vector<GlobalAttraction::Bound> bounds; ///< There are none unless the variables also stay positive.
    bool persists = false; ///< In the long run the sum of the infected stays above one positive level.
};

/// `populations` are the sums for which bounds are sought. docs/epidemics.md gives the argument.
Feasibility proveFeasibility(const Flow& system, const Compartments& infected,
                             const std::vector<Compartments>& populations, const std::stop_token& stop = {});

/// Whether the rates are rational, and each loss is at most proportional to its own variable.
bool keepsPositive(const Flow& system, const std::stop_token& stop = {});

} // namespace phaselab
