#pragma once

#include "core/proof/range_prover.h"

namespace phaselab {

/// What keeps a sublevel set of a Lyapunov function from being a basin. The function is least at the anchor alone.
struct LevelSearch {
    Node function{};
    Anchor anchor;
    std::vector<Face> exits;         ///< Through which orbits may leave the region.
    std::vector<IntervalBox> others; ///< Where else an orbit could end.
    std::optional<Node> fall;        ///< −V′, if it is still to be shown positive.
};

/// A round level, nearly as high as can be, up to which the function is proved to meet none of those.
std::optional<double> attractedLevel(RangeProver prover, const LevelSearch& search);

} // namespace phaselab
