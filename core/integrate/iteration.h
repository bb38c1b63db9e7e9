#pragma once

#include "core/integrate/trajectory.h"
#include "core/model/system.h"

#include <stop_token>

namespace phaselab {

/// The orbits of an iterated map, over the whole steps that fit between the two times.
std::vector<Trajectory> iterate(const System& map, std::span<const InitialValue> starts,
                                const IntegrationOptions& options, const std::stop_token& stop = {});

} // namespace phaselab
