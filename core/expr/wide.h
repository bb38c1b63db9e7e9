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

Wide applyWidely(Op op, Wide a, Wide b, Wide c);

using WideEvaluator = Evaluator<Wide, applyWidely>;
extern template class Evaluator<Wide, applyWidely>;

} // namespace phaselab
