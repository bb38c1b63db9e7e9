#pragma once

#include "core/analysis/orbits/basins.h"
#include "core/analysis/orbits/fate.h"
#include "core/analysis/recurrent/periodic_orbits.h"

// Where the orbits of a map or a forced model end up, from the time 0.
namespace phaselab {

std::vector<Fate> findReturnFates(const Recurrence& rule, const SearchGround& ground, const std::stop_token& stop);

/// The attractors are the sinks among `fixed`, the stable orbits, and whatever else keeps orbits near the box.
Basins findReturnBasins(const Recurrence& rule, const SearchGround& ground, const Equilibria& fixed,
                        const PeriodicOrbits& orbits, Quality quality, const std::stop_token& stop);

} // namespace phaselab
