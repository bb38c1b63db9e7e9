#pragma once

#include "core/expr/quick_enclosure.h"
#include "core/numeric/range.h"

namespace phaselab {

/// A rate that is a small difference of large terms has few digits, and no step can give its variable more. This
/// takes the place of an absolute tolerance, and unlike one it scales with the model's units.
class RoundingNoise {
public:
    /// The inputs of the rates are the variables, the time, and any fixed ones.
    RoundingNoise(Tape rates, double relativeTolerance) : rates_(std::move(rates)), tolerance_(relativeTolerance) {}

    /// The error that must be allowed in each variable, or 0 where the relative tolerance covers it. A variable's
    /// memory is the time over which the noise of its rate adds up.
    State errors(double time, const State& state, std::span<const double> fixed, std::span<const double> memories);

private:
    QuickEnclosure rates_;
    double tolerance_;
};

} // namespace phaselab
