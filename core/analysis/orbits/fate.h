#pragma once

#include "core/analysis/cycles/closed_orbit.h"
#include "core/analysis/units.h"
#include "core/dynamics/flow.h"

#include <stop_token>

namespace phaselab {

/// Where an orbit ends up. Every verdict is numerical.
struct Fate {
    enum class Kind {
        Undecided,
        Equilibrium,
        OnContinuum, ///< At an equilibrium that is not isolated.
        Closed,      ///< The start lies on the loop.
        NearsClosed,
        Escapes, ///< It goes a million times beyond its start and the variables' usual sizes.
        Stops,
        Chaotic,
        OnTorus,
    };

    Kind kind = Kind::Undecided;
    State state;     ///< The equilibrium, else the last state reached.
    double time = 0; ///< How far the orbit was followed.
    ClosedOrbit loop;
    std::optional<Message> whyStopped;
};

/// Follows the orbits in legs that double in length, until each one's fate is
/// clear or it has taken `mostSteps`. Passing close to a saddle is not ending there.
std::vector<Fate> findFates(const Flow& system, const std::vector<State>& starts, const Units& units,
                            std::size_t mostSteps, const std::stop_token& stop = {});

} // namespace phaselab
