#pragma once

#include "core/proof/flow/cycle_chart.h"
#include "core/proof/flow/return_enclosure.h"

namespace phaselab {

constexpr std::size_t mostVariablesForCycleProofs = 4;

/// A hyperbolic periodic orbit passes through `piece`, and no other with about its period does.
struct CycleProof {
    IntervalBox piece;
    std::size_t fixed = 0; ///< The variable that is constant on it.
    Interval period;       ///< The least one.
    std::size_t unstableMultipliers = 0;
    std::optional<Interval> multiplier; ///< In the plane.
    ReturnGuess guess;                  ///< The same piece, in the cycle's chart.
};

/// Interval Newton's test for the start and the period. Nothing if it fails, or its budget runs out.
std::optional<CycleProof> proveCycle(const Flow& flow, const Cycle& cycle, const std::stop_token& stop = {});

} // namespace phaselab
