// Tang's method: a table brings the argument so near 0 that a Taylor polynomial leaves a remainder below u/100, where
// u = 2⁻⁵³ is the relative error of one rounding. Each function adds up its roundings, and widens its result by more.

#include "core/numeric/quick_enclosures.h"

#include "core/numeric/correct_rounding.h"

#include <array>
#include <bit>
#include <numbers>

namespace phaselab {
namespace {

constexpr double u = epsilon / 2;

/// A constant as a sum. The head is a multiple of a power of two, which keeps sums and small multiples of heads exact.
struct Split {
    double head = 0;
    double tail = 0;
};

double headOf(const Rational& value, int fractionBits) {
    return std::ldexp(std::round(std::ldexp(nearestDouble(value), fractionBits)), -fractionBits);
}

Split splitOf(const Rational& value, int fractionBits) {
    const double head = headOf(value, fractionBits);
    return {head, nearestDouble(value - head)};
}

/// The function's values at 0, 1/steps, 2/steps …, from the entry `first` on.
template <std::size_t Size>
std::array<Split, Size> tableOf(MpfrFunction function, double steps, int fractionBits, std::size_t first = 0) {
    std::array<Split, Size> table{};
    for (std::size_t k = first; k < Size; ++k)
        table[k] = splitOf(preciseValue(function, static_cast<double>(k) / steps), fractionBits);
    return table;
}

/// For sizes below 2⁵¹.
double nearestWhole(double value) {
    constexpr double shift = 0x1.8p52;
    return (value + shift) - shift;
}

/// By Horner's rule, with the highest power first.
template <std::size_t Size>
double polynomial(const std::array<double, Size>& coefficients, double x) {
    double sum = coefficients[0];
    for (std::size_t k = 1; k < Size; ++k)
        sum = sum * x + coefficients[k];
    return sum;
}

/// 1/n!. The factorial is exact up to n = 22.
consteval double over(int n) {
    double factorial = 1;
    for (int k = 2; k <= n; ++k)
        factorial *= k;
    return 1 / factorial;
}

Interval withError(double value, double roundings) {
    return widened(Interval(value), roundings * u * std::abs(value));
}

/// Beyond this size an exponential nears overflow or underflow, and is left to MPFR.
constexpr double largestExponent = 700;

/// eˣ = scale·(head + tail), where |tail| < 0.011 is right to 4.2u of its size, and the rest is exact.
struct Exponential {
    double scale = 1;
    double head = 1;
    double tail = 0;
};

Exponential exponentialOf(double x) {
    static const Split step = splitOf(preciseValue(mpfr_log, 2) / 64, 42);
    static const auto powers = tableOf<64>(mpfr_exp2, 64, 52);
    constexpr std::array series{over(7), over(6), over(5), over(4), over(3), over(2)};
    const double steps = nearestWhole(x * (64 / std::numbers::ln2));
    const double r = (x - steps * step.head) - steps * step.tail;
    const auto count = static_cast<std::int64_t>(steps);
    const auto [head, tail] = powers[static_cast<std::size_t>(count & 63)];
    return {std::bit_cast<double>(((count >> 6) + 1023) << 52), head,
            tail + head * (r + r * r * polynomial(series, r))};
}

/// eˣ − 1 for x ≥ 0, to 5.4u: the tail is at most 1.02 times the result, and the sum is rounded once more.
double excessOfExp(double x) {
    const auto [scale, head, tail] = exponentialOf(x);
    return (scale * head - 1) + scale * tail;
}

/// sin(x + quarters·π/2), to 4.2u: 2.1u from the reduced argument, 1.1u from the series and u from the last sum.
Interval waveAt(double x, std::int64_t quarters, MpfrFunction slowly) {
    static const Rational quarter = preciseValue(mpfr_acos, 0);
    static const double head = headOf(quarter, 32);
    static const Split rest = splitOf(quarter - head, 64);
    constexpr std::array sine{over(17), -over(15), over(13), -over(11), over(9), -over(7), over(5), -over(3)};
    constexpr std::array cosine{-over(18), over(16), -over(14), over(12), -over(10),
                                over(8),   -over(6), over(4),   -over(2)};
    if (!(std::abs(x) < 0x1p20))
        return roundedOutward(slowly, x);
    const double turns = nearestWhole(x * (2 / std::numbers::pi));
    const double r = ((x - turns * head) - turns * rest.head) - turns * rest.tail;
    // So near a multiple of π/2 the last term's rounding would count.
    if (std::abs(r) < 0x1p-58 * std::abs(turns))
        return roundedOutward(slowly, x);
    quarters += static_cast<std::int64_t>(turns);
    const double z = r * r;
    const double value = (quarters & 1) == 0 ? r + r * z * polynomial(sine, z) : 1 + z * polynomial(cosine, z);
    return withError((quarters & 2) == 0 ? value : -value, 6);
}

/// For x in [0, 1], to 4.7u: 2.6u from s, which is at most 1.01 times the result, and u from each of two sums.
double arcTangent(double x) {
    static const auto angles = tableOf<65>(mpfr_atan, 64, 52);
    constexpr std::array series{1.0 / 9, -1.0 / 7, 1.0 / 5, -1.0 / 3};
    const double index = nearestWhole(64 * x);
    const double s = (x - index / 64) / (1 + x * (index / 64));
    const auto [head, tail] = angles[static_cast<std::size_t>(index)];
    return head + (s + (tail + s * s * s * polynomial(series, s * s)));
}

} // namespace

// The last sum errs by half a unit in the last place, and the tail by a twentieth.
Interval expAt(double x) {
    if (x == 0)
        return Interval(1);
    if (!(std::abs(x) < largestExponent)) {
        static const std::array limits{roundedOutward(mpfr_exp, -746), roundedOutward(mpfr_exp, 710)};
        return x < -746 ? limits[0] : x > 710 ? limits[1] : roundedOutward(mpfr_exp, x);
    }
    const auto [scale, head, tail] = exponentialOf(x);
    const Interval value = widened(Interval(scale * (head + tail)));
    return x > 0 ? Interval(std::max(value.low, 1.0), value.high) : Interval(value.low, std::min(value.high, 1.0));
}

// To 3.1u: s is at most 1.01 times the result, and it and two sums are rounded.
Interval logAt(double x) {
    constexpr double largest = std::numeric_limits<double>::max();
    static const Split two = splitOf(preciseValue(mpfr_log, 2), 40);
    static const auto logarithms = tableOf<193>(mpfr_log, 128, 40, 96);
    constexpr std::array series{-1.0 / 8, 1.0 / 7, -1.0 / 6, 1.0 / 5, -1.0 / 4, 1.0 / 3, -1.0 / 2};
    if (x == 1)
        return Interval(0);
    if (!(x > 0 && x < infinity))
        return x > 0 ? Interval(largest, infinity) : Interval(-infinity, -largest);
    int exponent = 0;
    double mantissa = std::frexp(x, &exponent);
    if (mantissa < 0.75) {
        mantissa *= 2;
        --exponent;
    }
    const double index = nearestWhole(128 * mantissa);
    const double s = (128 * mantissa - index) / index;
    const auto [head, tail] = logarithms[static_cast<std::size_t>(index)];
    return withError((exponent * two.head + head) + (s + (exponent * two.tail + tail + s * s * polynomial(series, s))),
                     4);
}

Interval sinAt(double x) {
    return x == 0 ? Interval(0) : waveAt(x, 0, mpfr_sin);
}

Interval cosAt(double x) {
    return x == 0 ? Interval(1) : waveAt(x, 1, mpfr_cos);
}

// Beyond 1 the reciprocal, π/2 and the difference add 2.7u.
Interval atanAt(double x) {
    const double size = std::abs(x);
    const double value = size <= 1 ? arcTangent(size) : std::numbers::pi / 2 - arcTangent(1 / size);
    return x == 0 ? Interval(0) : withError(std::copysign(value, x), 8);
}

// Three more roundings make 8.4u.
Interval sinhAt(double x) {
    if (!(std::abs(x) < largestExponent))
        return roundedOutward(mpfr_sinh, x);
    const double excess = excessOfExp(std::abs(x));
    return x == 0 ? Interval(0) : withError(std::copysign((excess + excess / (excess + 1)) / 2, x), 9);
}

// The exponential's 1.1u and two roundings make 3.1u.
Interval coshAt(double x) {
    if (!(std::abs(x) < largestExponent))
        return roundedOutward(mpfr_cosh, x);
    const auto [scale, head, tail] = exponentialOf(x);
    const double growing = scale * (head + tail);
    return x == 0 ? Interval(1) : withError((growing + 1 / growing) / 2, 4);
}

// Two more roundings make 7.4u. From 20 on it is 1 to within u/10.
Interval tanhAt(double x) {
    const double excess = excessOfExp(2 * std::min(std::abs(x), 20.0));
    return x == 0 ? Interval(0) : withError(std::copysign(excess / (excess + 2), x), 8);
}

} // namespace phaselab
