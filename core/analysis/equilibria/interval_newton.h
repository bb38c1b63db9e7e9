#pragma once

#include "core/analysis/equilibria/equations.h"

namespace phaselab {

/// A zero of some equations.
struct Root {
    State point;
    IntervalBox enclosure;
    /// Present when it is proved that the enclosure holds a zero and that this larger box holds no other.
    std::optional<IntervalBox> aloneIn;
};

enum class BoxVerdict {
    NoZero,
    OneZero,
    Unknown,
    Noise, ///< The equations vary less over the box than their rounding error, so splitting it would tell nothing.
};

struct BoxTest {
    BoxVerdict verdict = BoxVerdict::Unknown;
    std::optional<Root> root; ///< With OneZero. It may lie just outside the box.
};

/// Krawczyk's test for one zero, then a Gauss–Seidel sweep that shrinks `box` without losing any.
/// Neumaier, Interval Methods for Systems of Equations, chapter 5.
BoxTest testBox(Equations& equations, IntervalBox& box);

/// Proves that a simple zero lies near the point, if it can.
std::optional<Root> certify(Equations& equations, const State& point);

} // namespace phaselab
