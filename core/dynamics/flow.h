#pragma once

#include "core/model/system.h"

namespace phaselab {

/// x' = rates(x) and nothing else: no t, no event, no memory. Cycles, basins and proofs need that.
struct Flow : System {
    Flow() = default;
    /// For rates that a method derives from another flow. A model's own come from `bindAs`.
    explicit Flow(Rates autonomous) : System{std::move(autonomous)} {}
};

/// Equations whose zeros are the states at rest. It refers to what it was made from.
struct SteadyStates {
    SteadyStates(const Flow& flow) : residual(flow) {} // NOLINT(google-explicit-constructor)

    const Rates& residual;
};

} // namespace phaselab
