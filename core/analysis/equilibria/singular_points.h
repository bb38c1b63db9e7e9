#pragma once

#include "core/analysis/units.h"
#include "core/dynamics/flow.h"

#include <stop_token>

namespace phaselab {

/// A point where a rate has no value but all tend to 0, as at the origin of a ratio-dependent model. It is numerical.
struct SingularPoint {
    State state;
    std::optional<bool> attracts; ///< Whether some of the orbits that start beside it, off the axes, tend to it.

    /// Whether a state is so near that no orbit is taken to come back from there.
    [[nodiscard]] bool hasSwallowed(const State& other, const Units& units) const;
};

/// Those on the faces of the orthant, or for other variables than populations the origin.
std::vector<SingularPoint> findSingularPoints(const Flow& system, const Units& units, bool populations,
                                              const std::stop_token& stop);

} // namespace phaselab
