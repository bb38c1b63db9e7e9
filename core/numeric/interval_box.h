#pragma once

#include "core/numeric/interval.h"
#include "core/numeric/range.h"

namespace phaselab {

IntervalBox pointBox(const State& point);
IntervalBox toIntervals(const Box& box);
State middleOf(const IntervalBox& box);
IntervalBox hull(IntervalBox a, const IntervalBox& b);
bool meet(const IntervalBox& a, const IntervalBox& b);
bool encloses(const IntervalBox& outer, const IntervalBox& inner);
bool allContainZero(std::span<const Interval> values);
bool allContinuous(std::span<const Interval> values);
/// Whether each interval lies in the interior of the other's.
bool liesWithin(const IntervalBox& inner, const IntervalBox& outer);

} // namespace phaselab
