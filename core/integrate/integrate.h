#pragma once

#include "core/integrate/trajectory.h"
#include "core/model/system.h"

#include <stop_token>

namespace phaselab {

/// One trajectory for each initial value. A failure ends its trajectory early, with the reason.
///
/// Smooth systems start with a Runge–Kutta pair in SIMD lanes. An orbit that meets switches, turns stiff, sinks too low
/// for a double or stalls is followed by itself.
std::vector<Trajectory> integrate(const System& typed, std::span<const InitialValue> initialValues,
                                  const IntegrationOptions& asked, const std::stop_token& stop = {});

Trajectory integrate(const System& system, const InitialValue& initialValue, const IntegrationOptions& options,
                     const std::stop_token& stop = {});

} // namespace phaselab
