#pragma once

#include "core/integrate/trajectory.h"
#include "core/model/system.h"

#include <stop_token>

namespace phaselab {

/// Where each orbit ends, or NaN. Any events must be pulses, whose times are known, so that the stretches between them
/// are followed side by side. A pulse at the last time is given. The most steps in each stretch are added to any
/// `tally`.
std::vector<State> endsThroughPulses(const System& system, std::vector<InitialValue> orbits,
                                     const IntegrationOptions& options, const std::stop_token& stop,
                                     std::size_t* tally);

} // namespace phaselab
