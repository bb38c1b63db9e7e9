#pragma once

#include "core/expr/tape.h"

namespace phaselab {

/// Takes the elementary functions from the C library, and samples those that have no enclosure.
Interval applyQuickly(Op op, Interval a, Interval b, Interval c);

/// It is quick enough to steer each step of an orbit, and proves nothing.
using QuickEnclosure = Evaluator<Interval, applyQuickly>;
extern template class Evaluator<Interval, applyQuickly>;

} // namespace phaselab
