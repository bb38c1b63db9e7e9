#pragma once

#include "core/analysis/recurrent/periodic_orbits.h"
#include "core/integrate/delay_stepper.h"

namespace phaselab {

struct DelayedEnd {
    std::optional<PeriodicOrbit> cycle;
    bool isUnsettled = false; ///< The orbit neither repeated itself nor came to rest.
};

/// The cycle that the orbits from a constant history and from one beside it both settle on, if they do within some
/// thousand delays. `box` gives the sizes of the variables, and `pace` a time in which they change.
DelayedEnd attractingCycleFrom(const DelayIntegrator& delayed, const State& start, const Box& box, double pace,
                               Quality quality, const std::stop_token& stop);

/// The maxima of a variable after a transient, or its last value if it has come to rest.
State lateMaximaFrom(const DelayIntegrator& delayed, const State& start, std::size_t variable, double pace,
                     const std::stop_token& stop);

} // namespace phaselab
