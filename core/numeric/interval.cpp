#include "core/numeric/interval.h"

#include <bit>
#include <numbers>

// Error-free transformations tell on which side of a rounded result the true one lies, so the rounding mode never
// changes. Each operation is written rounded up; rounding down is its mirror image.
namespace phaselab {
namespace {

constexpr double largestDouble = std::numeric_limits<double>::max();

// Below this size the error term itself may underflow.
constexpr double smallestWithExactError = 1e-280;

double above(double value) {
    if (value == 0)
        return std::numeric_limits<double>::denorm_min();
    if (value == infinity)
        return value;
    return std::bit_cast<double>(std::bit_cast<std::int64_t>(value) + (value > 0 ? 1 : -1));
}

/// The bound for a result that underflowed, or nearly did. It keeps the sign, so that products of positives stay so.
double aboveTiny(double result) {
    return result == 0 && std::signbit(result) ? 0 : above(result);
}

#ifdef __MINGW32__
[[gnu::target("fma")]] double withInstruction(double a, double b, double c) {
    return __builtin_fma(a, b, c);
}

/// MinGW's fma rounds several times, and may so lose the sign. A product is exact in quadruple precision.
double residual(double a, double b, double c) {
    __extension__ using Quadruple = __float128;
    return __builtin_cpu_supports("fma") ? withInstruction(a, b, c) : static_cast<double>(Quadruple{a} * b + c);
}
#else
double residual(double a, double b, double c) {
    return std::fma(a, b, c);
}
#endif

double sumUp(double a, double b) {
    const double sum = a + b;
    if (!std::isfinite(sum))
        return sum == -infinity ? -largestDouble : infinity;
    const double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB) <= 0 ? sum : above(sum);
}

double productUp(double a, double b) {
    if (a == 0 || b == 0)
        return 0;
    const double product = a * b;
    if (std::isinf(product))
        return std::max(product, -largestDouble);
    if (std::abs(product) < smallestWithExactError)
        return aboveTiny(product);
    return residual(a, b, -product) > 0 ? above(product) : product;
}

/// For b ≥ 0, where 0 stands for a limit from above.
double quotientUp(double a, double b) {
    if (a == 0 || (std::isinf(b) && std::isfinite(a)))
        return 0;
    const double quotient = a / std::abs(b);
    if (!std::isfinite(quotient))
        return quotient == -infinity ? -largestDouble : infinity;
    if (std::min(std::abs(quotient), std::abs(a)) < smallestWithExactError)
        return aboveTiny(quotient);
    return residual(quotient, b, -a) < 0 ? above(quotient) : quotient;
}

double productDown(double a, double b) {
    return -productUp(-a, b);
}

Regularity weaker(Interval a, Interval b, Regularity own = Regularity::Smooth) {
    return std::min({a.regularity, b.regularity, own});
}

Regularity smoothUnless(bool touches, Regularity otherwise) {
    return touches ? otherwise : Regularity::Smooth;
}

Interval truth(bool always, bool never, Interval a, Interval b) {
    if (a.isEmpty() || b.isEmpty())
        return Interval::empty();
    // Away from the switch the result is constant, whatever kinks its operands have.
    const bool constant = !a.meets(b) && a.isContinuous() && b.isContinuous();
    return {always ? 1.0 : 0.0, never ? 0.0 : 1.0, constant ? Regularity::Smooth : weaker(a, b, Regularity::Defined)};
}

} // namespace

Interval Interval::enclosing(const Rational& value) {
    const double nearest = nearestDouble(value);
    if (std::isinf(nearest))
        return nearest > 0 ? Interval(largestDouble, infinity) : Interval(-infinity, -largestDouble);
    const int side = cmp(value, nearest);
    return {side < 0 ? -above(-nearest) : nearest, side > 0 ? above(nearest) : nearest};
}

Interval Interval::pi() {
    return {std::numbers::pi, above(std::numbers::pi)};
}

Interval hull(Interval a, Interval b) {
    return {std::min(a.low, b.low), std::max(a.high, b.high), weaker(a, b)};
}

Interval intersection(Interval a, Interval b) {
    return a.meets(b) ? Interval(std::max(a.low, b.low), std::min(a.high, b.high), weaker(a, b)) : Interval::empty();
}

Interval widened(Interval a, double margin) {
    return a.isEmpty() ? a : Interval(-above(margin - a.low), above(a.high + margin), a.regularity);
}

Interval operator-(Interval a) {
    return {-a.high, -a.low, a.regularity};
}

Interval operator+(Interval a, Interval b) {
    if (a.isEmpty() || b.isEmpty())
        return Interval::empty();
    return {-sumUp(-a.low, -b.low), sumUp(a.high, b.high), weaker(a, b)};
}

Interval operator-(Interval a, Interval b) {
    return a + -b;
}

Interval operator*(Interval a, Interval b) {
    if (a.isEmpty() || b.isEmpty())
        return Interval::empty();
    if (a.low < 0 && a.high <= 0) {
        a = -a;
        b = -b;
    }
    if (a.low >= 0)
        return {productDown(b.low >= 0 ? a.low : a.high, b.low), productUp(b.high >= 0 ? a.high : a.low, b.high),
                weaker(a, b)};
    return {std::min(productDown(a.low, b.high), productDown(a.high, b.low)),
            std::max(productUp(a.low, b.low), productUp(a.high, b.high)), weaker(a, b)};
}

Interval operator/(Interval a, Interval b) {
    if (a.isEmpty() || b.isEmpty() || b.isZero())
        return Interval::empty();
    const Regularity regularity = weaker(a, b, smoothUnless(b.contains(0), Regularity::Partial));
    if (b.low < 0 && b.high > 0)
        return a.isZero() ? Interval(0, 0, regularity) : Interval(-infinity, infinity, regularity);
    if (b.high <= 0) {
        a = -a;
        b = -b;
    }
    return {-quotientUp(-a.low, a.low >= 0 ? b.high : b.low), quotientUp(a.high, a.high >= 0 ? b.low : b.high),
            regularity};
}

Interval square(Interval a) {
    if (a.isEmpty())
        return a;
    const Interval size = abs(a);
    return {productDown(size.low, size.low), productUp(size.high, size.high), a.regularity};
}

Interval sqrt(Interval a) {
    if (a.isEmpty() || a.high < 0)
        return Interval::empty();
    const double low = std::sqrt(std::max(a.low, 0.0));
    const double high = std::sqrt(a.high);
    const Regularity own = a.low < 0 ? Regularity::Partial : smoothUnless(a.low == 0, Regularity::Continuous);
    return {low > 0 && productUp(low, low) > a.low ? -above(-low) : low,
            productDown(high, high) < a.high ? above(high) : high, std::min(a.regularity, own)};
}

Interval abs(Interval a) {
    if (a.isEmpty() || a.low > 0)
        return a;
    return a.high < 0 ? -a : Interval(0, a.magnitude(), std::min(a.regularity, Regularity::Continuous));
}

Interval min(Interval a, Interval b) {
    if (a.isEmpty() || b.isEmpty())
        return Interval::empty();
    return {std::min(a.low, b.low), std::min(a.high, b.high),
            weaker(a, b, smoothUnless(a.meets(b), Regularity::Continuous))};
}

Interval max(Interval a, Interval b) {
    return -min(-a, -b);
}

Interval sign(Interval a) {
    return less(Interval(0), a) - less(a, Interval(0));
}

Interval floor(Interval a) {
    if (a.isEmpty())
        return a;
    const double high = std::floor(a.high);
    return {std::floor(a.low), high, std::min(a.regularity, smoothUnless(high >= a.low, Regularity::Defined))};
}

Interval less(Interval a, Interval b) {
    return truth(a.high < b.low, a.low >= b.high, a, b);
}

Interval lessOrEqual(Interval a, Interval b) {
    return truth(a.high <= b.low, a.low > b.high, a, b);
}

Interval select(Interval condition, Interval ifTrue, Interval ifFalse) {
    if (condition.isEmpty())
        return condition;
    Interval result = condition.isZero() ? ifFalse : !condition.contains(0) ? ifTrue : hull(ifTrue, ifFalse);
    const bool undecided = condition.contains(0) && !condition.isZero();
    result.regularity = weaker(result, condition, smoothUnless(undecided, Regularity::Defined));
    return result;
}

} // namespace phaselab
