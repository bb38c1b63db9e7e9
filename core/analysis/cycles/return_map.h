#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/dynamics/flow.h"
#include "core/integrate/trajectory.h"

namespace phaselab {

/// A stretch of an orbit that nearly closes.
struct NearLoop {
    Trajectory orbit;
    Range times;
    double gap = 0; ///< Between its ends, as a fraction of its distance from the centre.
};

struct RayScan {
    std::vector<NearLoop> loops; ///< One for each sign change of the displacement.
    bool family = false;         ///< The orbits from a whole stretch of the ray close.
    bool unfinished = false;     ///< An orbit ran out of steps before it came round.
};

/// In the plane a cycle surrounds an equilibrium, and so crosses any ray from it. This follows orbits from points of
/// one ray for one turn, forward and backward, and narrows down where they change from returning inside to outside.
RayScan scanRay(const Flow& system, const Equilibrium& centre, const Units& units, Quality quality,
                const std::stop_token& stop);

} // namespace phaselab
