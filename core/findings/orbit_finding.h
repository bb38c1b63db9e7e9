#pragma once

#include "core/study/scene.h"

namespace phaselab {

/// What is known of one start's orbit.
struct OrbitReport {
    Start start;                  ///< With the values of its formulas.
    std::optional<Message> fault; ///< Why it has no orbit, or why that ends before its time.
    std::optional<Fate> fate;     ///< Only in a final frame of a flow, a map or a forced model.
};

/// One for each start.
std::vector<OrbitReport> reportsOn(Scene& scene);

/// Chaos needs a map, or three dimensions, of which time can be one.
bool mayBeChaotic(const Scene& scene);

/// "ends at E*", with the equilibrium's name if it has one.
Message describe(const Fate& fate, const NamedEquilibria& equilibria);

} // namespace phaselab
