#pragma once

#include "core/integrate/trajectory.h"
#include "core/model/system.h"

#include <stop_token>

namespace phaselab {

/// One trajectory for each initial value. A failure ends its trajectory early, with the reason.
///
/// Method::Auto starts with Dormand–Prince in SIMD lanes. An orbit whose population becomes too small for a double
/// goes on in logarithms, and one that turns stiff goes on with CVODE.
std::vector<Trajectory> integrate(const System& system, std::span<const InitialValue> initialValues,
                                  const IntegrationOptions& asked, const std::stop_token& stop = {});

Trajectory integrate(const System& system, const InitialValue& initialValue, const IntegrationOptions& options,
                     const std::stop_token& stop = {});

} // namespace phaselab
