#pragma once

#include "core/expr/tape.h"

namespace phaselab {

/// A double with an exponent of its own, so that it never underflows.
class Wide {
public:
    Wide() = default;
    explicit Wide(double value, double powerOfTwo = 0);
    static Wide exponential(double logarithm);

    /// The nearest double, which may be zero.
    [[nodiscard]] double narrow() const;
    [[nodiscard]] double logOfSize() const;
    /// −1, 0, 1, or not a number.
    [[nodiscard]] double sign() const { return pointwise::sign(fraction_); }

    Wide operator-() const { return Wide(-fraction_, exponent_); }
    Wide operator+(Wide other) const;
    Wide operator-(Wide other) const { return *this + -other; }
    Wide operator*(Wide other) const { return Wide(fraction_ * other.fraction_, exponent_ + other.exponent_); }
    Wide operator/(Wide other) const { return Wide(fraction_ / other.fraction_, exponent_ - other.exponent_); }

private:
    double fraction_ = 0;
    double exponent_ = 0; ///< A whole number.
};

/// Runs a tape on wide numbers.
class WideEvaluator {
public:
    explicit WideEvaluator(Tape tape);

    /// The result lasts until the next call.
    std::span<const Wide> operator()(std::span<const Wide> inputs);

private:
    Tape tape_;
    std::vector<Wide> slots_;
    std::vector<Wide> outputs_;
};

} // namespace phaselab
