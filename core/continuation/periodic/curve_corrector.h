#pragma once

#include "core/continuation/periodic/cycle_space.h"

namespace phaselab {

/// In two parameters the cycles form a surface, and their bifurcations of one type a curve on it.
struct CurvePlace {
    Cycle cycle;
    Loop along;  ///< The curve, with length 1.
    Loop across; ///< On the surface. For a loop, per unit of log T.
    /// A loop is followed as a cycle of long period. This bounds how far its parameters are from the true ones, in
    /// their scales.
    double error = 0;
};

struct SlowestPoint {
    State state;
    double share = 0; ///< Its speed, against the cycle's mean.
};

SlowestPoint slowestPointOf(const Cycle& cycle, const Scales& scales);

/// The place on the curve that lies across `along` from a guess, no further off than `leeway`.
/// A test of the multipliers is brought to 0 by Newton's method on the surface; for a loop, the period stays.
std::optional<CurvePlace> placeOnCurve(CycleSpace& space, BifurcationType type, CurvePlace guess, double leeway);

} // namespace phaselab
