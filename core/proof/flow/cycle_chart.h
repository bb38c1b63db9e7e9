#pragma once

#include "core/analysis/cycles/cycle.h"
#include "core/dynamics/flow.h"

namespace phaselab {

/// Coordinates in which a cycle is of the size 1: logarithms of populations, and multiples of the other variables. Time
/// runs backward if the cycle repels on every side.
struct CycleChart {
    explicit CycleChart(const Cycle& cycle);

    [[nodiscard]] Flow flowOf(const Flow& flow) const;
    /// To rounding error. Not a number outside the chart.
    [[nodiscard]] State pointOf(State state) const;
    [[nodiscard]] IntervalBox statesIn(IntervalBox box) const;

    std::vector<Encoding> encodings;
    State units; ///< Powers of two.
    bool isBackward = false;
};

} // namespace phaselab
