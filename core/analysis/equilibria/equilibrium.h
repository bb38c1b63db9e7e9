#pragma once

#include "core/analysis/equilibria/linearisation.h"
#include "core/base/evidence.h"

namespace phaselab {

struct Equilibrium {
    State state;
    IntervalBox enclosure;
    /// Proved: it exists, and is alone in its enclosure. Numerical: the rates vanish there to rounding error.
    Evidence evidence = Evidence::Numerical;
    Linearisation linear;
};

/// Whether a state lies in the domain: all space, or for populations the closed positive orthant.
inline bool isMeaningful(const State& state, bool populations) {
    return !populations || std::ranges::min(state) >= 0;
}

/// A side that has no part in the domain stays as it is.
inline Box partInDomain(Box box, bool populations) {
    for (Range& side : box)
        side.low = populations && side.high > 0 ? std::max(side.low, 0.0) : side.low;
    return box;
}

} // namespace phaselab
