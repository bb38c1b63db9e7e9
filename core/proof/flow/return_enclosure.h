#pragma once

#include "core/proof/flow/enclosed_orbits.h"

namespace phaselab {

/// A piece of the plane on which one variable is fixed, and a time after which its orbits are back.
struct ReturnGuess {
    State point;
    std::size_t fixed = 0;
    double period = 0;
    double reach = 0; ///< Of the piece, in each other variable.
    double timeReach = 0;

    [[nodiscard]] IntervalBox offsets() const;
    [[nodiscard]] IntervalBox piece() const;
};

/// What holds for all the orbits from the piece, at all times within reach of the period.
struct ReturnEnclosure {
    /// Interval Newton's step for a closed orbit. In the fixed variable's place it has that of the period.
    IntervalBox correction;
    IntervalMatrix slopes;  ///< Of the return map, in the other variables.
    bool isFirst = false;   ///< No orbit is back in the piece within half of the time.
    bool allReturn = false; ///< Each meets the plane within those times.
};

std::optional<ReturnEnclosure> encloseReturn(EnclosedFlow& flow, const ReturnGuess& guess);

/// Holds the orbits from the box for that long, forward and backward.
std::optional<IntervalBox> sweptBy(EnclosedFlow& flow, const IntervalBox& box, double time);

} // namespace phaselab
