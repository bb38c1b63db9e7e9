#pragma once

#include "core/analysis/equilibria/census.h"
#include "core/integrate/integrate.h"

#include <stop_token>

namespace phaselab {

// Starts for a model that has none.

/// Beside the unstable equilibrium that has most variables present, from where a cycle grows or a species invades. If
/// that orbit leaves the box within the times, a start whose orbit does not, where one is found.
State leadingStart(const System& system, const Census& census, const Box& box, Range times,
                   const IntegrationOptions& options, const std::stop_token& stop);

/// The leading start and a few more, whose orbits stay in the box as long as they can, and apart from each other.
/// On a line or in the plane, one of them leads to each stable equilibrium.
std::vector<State> sampleStarts(const System& system, const Census& census, const InitialValue& leading, const Box& box,
                                const IntegrationOptions& options, const std::stop_token& stop);

} // namespace phaselab
