#include "core/numeric/interval_box.h"

#include "core/base/mapped.h"

namespace phaselab {

IntervalBox pointBox(const State& point) {
    return IntervalBox(point.begin(), point.end());
}

IntervalBox toIntervals(const Box& box) {
    // A range's ends are decimals, which the doubles may miss by a hair.
    return mapped(box, [](Range range) { return widened({range.low, range.high}); });
}

State middleOf(const IntervalBox& box) {
    return mapped(box, &Interval::middle);
}

IntervalBox hull(IntervalBox a, const IntervalBox& b) {
    std::ranges::transform(a, b, a.begin(), [](Interval x, Interval y) { return hull(x, y); });
    return a;
}

bool meet(const IntervalBox& a, const IntervalBox& b) {
    return std::ranges::equal(a, b, [](Interval x, Interval y) { return x.meets(y); });
}

bool encloses(const IntervalBox& outer, const IntervalBox& inner) {
    return std::ranges::equal(outer, inner, [](Interval x, Interval y) { return x.contains(y); });
}

bool allContainZero(std::span<const Interval> values) {
    return std::ranges::all_of(values, [](Interval value) { return value.contains(0); });
}

bool allContinuous(std::span<const Interval> values) {
    return std::ranges::all_of(values, &Interval::isContinuous);
}

bool liesWithin(const IntervalBox& inner, const IntervalBox& outer) {
    return std::ranges::equal(inner, outer,
                              [](Interval a, Interval b) { return !a.isEmpty() && b.low < a.low && a.high < b.high; });
}

} // namespace phaselab
