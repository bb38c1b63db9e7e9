#pragma once

#include "core/expr/tape.h"

namespace phaselab {

/// Runs a tape on intervals, but takes the elementary functions from the C library and samples those that have no
/// enclosure. That is quick enough to steer each step of an orbit, and proves nothing.
class QuickEnclosure {
public:
    explicit QuickEnclosure(Tape tape);

    /// The result lasts until the next call.
    std::span<const Interval> operator()(std::span<const Interval> inputs);

private:
    Tape tape_;
    std::vector<Interval> slots_;
    std::vector<Interval> outputs_;
};

} // namespace phaselab
