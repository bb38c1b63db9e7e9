#pragma once

#include "core/base/rational.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>
#include <vector>

namespace phaselab {

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double notANumber = std::numeric_limits<double>::quiet_NaN();
constexpr double epsilon = std::numeric_limits<double>::epsilon();

/// What is known of a function over the whole box that it was evaluated on, weakest first.
enum class Regularity : std::uint8_t {
    Partial,    ///< It may be undefined somewhere.
    Defined,    ///< It may jump.
    Continuous, ///< It may have a kink.
    Smooth,
};

/// Encloses every value that a function takes where it is defined. Results are rounded outward, but exact ones stay
/// exact: an equilibrium on an axis needs its zero.
struct Interval {
    double low = 0;
    double high = 0;
    Regularity regularity = Regularity::Smooth;

    Interval() = default;
    explicit Interval(double value) : low(value), high(value) {}
    Interval(double lowest, double highest, Regularity known = Regularity::Smooth)
        : low(lowest), high(highest), regularity(known) {}

    /// The value of a function that is defined nowhere in the box.
    static Interval empty() { return {infinity, -infinity, Regularity::Partial}; }
    static Interval enclosing(const Rational& value);
    static Interval pi();

    [[nodiscard]] bool isEmpty() const { return !(low <= high); }
    [[nodiscard]] bool isZero() const { return low == 0 && high == 0; }
    [[nodiscard]] bool isBounded() const { return std::isfinite(low) && std::isfinite(high); }
    [[nodiscard]] bool isContinuous() const { return regularity >= Regularity::Continuous; }
    [[nodiscard]] bool contains(double value) const { return low <= value && value <= high; }
    [[nodiscard]] bool contains(Interval other) const { return low <= other.low && other.high <= high; }
    [[nodiscard]] bool meets(Interval other) const { return low <= other.high && other.low <= high; }
    [[nodiscard]] double width() const { return high - low; }
    [[nodiscard]] double middle() const { return std::midpoint(low, high); }
    [[nodiscard]] double magnitude() const { return std::max(std::abs(low), std::abs(high)); }
};

using IntervalBox = std::vector<Interval>;

Interval hull(Interval a, Interval b);
Interval intersection(Interval a, Interval b);
/// Wider on each side by `margin` and by one more double.
Interval widened(Interval a, double margin = 0);

Interval operator-(Interval a);
Interval operator+(Interval a, Interval b);
Interval operator-(Interval a, Interval b);
Interval operator*(Interval a, Interval b);
Interval operator/(Interval a, Interval b);
Interval square(Interval a);
Interval sqrt(Interval a);
Interval abs(Interval a);
Interval min(Interval a, Interval b);
Interval max(Interval a, Interval b);
Interval sign(Interval a);
Interval floor(Interval a);

// A truth value is 0 or 1.
Interval less(Interval a, Interval b);
Interval lessOrEqual(Interval a, Interval b);
Interval select(Interval condition, Interval ifTrue, Interval ifFalse);

Interval pow(Interval base, Interval exponent);
Interval exp(Interval a);
Interval log(Interval a);
Interval sin(Interval a);
Interval cos(Interval a);
Interval tan(Interval a);
Interval asin(Interval a);
Interval acos(Interval a);
Interval atan(Interval a);
Interval sinh(Interval a);
Interval cosh(Interval a);
Interval tanh(Interval a);
Interval asinh(Interval a);
Interval acosh(Interval a);
Interval atanh(Interval a);
Interval erf(Interval a);
Interval erfc(Interval a);

} // namespace phaselab
