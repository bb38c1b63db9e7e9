#include "core/numeric/correct_rounding.h"
#include "core/numeric/quick_enclosures.h"

#include <numbers>

// Elementary functions of intervals, from enclosures of their values at the ends.
namespace phaselab {
namespace {

/// `valueAt` encloses the function's value at a point.
template <class Function>
Interval monotone(Function valueAt, Interval a, Interval image = {-infinity, infinity}) {
    if (a.isEmpty())
        return a;
    image.regularity = a.regularity;
    const Interval first = valueAt(a.low);
    return intersection(a.low == a.high ? first : hull(first, valueAt(a.high)), image);
}

/// For the rarer functions.
Interval monotoneByMpfr(MpfrFunction function, Interval a) {
    return monotone([&](double x) { return roundedOutward(function, x); }, a);
}

// MPFR takes up to a millisecond over an error function. Below this size its series is used, and above it Laplace's
// continued fraction, each with its tail enclosed. Abramowitz and Stegun, 7.1.6 and 7.1.14.
constexpr double reachOfErfSeries = 1.5;

Interval bellAt(double x) {
    return exp(-square(Interval(x))) / sqrt(Interval::pi());
}

Interval erfBySeries(double x) {
    const Interval ratio = Interval(2) * square(Interval(x));
    Interval sum(1, 2);
    for (int k = 26; k > 0; --k)
        sum = Interval(1) + sum * ratio / Interval(2 * k + 1);
    return Interval(2 * x) * sum * bellAt(x);
}

Interval erfcByFraction(double x) {
    const Interval place(std::min(x, 30.0));
    Interval below(place.low, infinity);
    for (int k = 12 + static_cast<int>(220 / (x * x)); k > 0; --k)
        below = place + Interval(0.5 * k) / below;
    // At 30 the enclosure reaches down to 0 already.
    return bellAt(place.low) / below;
}

Interval erfAt(double x) {
    if (std::abs(x) < reachOfErfSeries)
        return erfBySeries(x);
    return Interval(std::copysign(1, x)) * (Interval(1) - erfcByFraction(std::abs(x)));
}

Interval erfcAt(double x) {
    return x < reachOfErfSeries ? Interval(1) - erfAt(x) : erfcByFraction(x);
}

enum class Ends { Included, Excluded };

/// The part of `a` in a function's domain, marked with what the domain's ends do to regularity.
Interval within(Interval a, Interval domain, Ends ends) {
    Interval part = intersection(a, domain);
    const auto touches = [&](double end) { return std::isfinite(end) && a.contains(end); };
    const bool atEnd = touches(domain.low) || touches(domain.high);
    if (atEnd && ends == Ends::Excluded && part.width() == 0)
        return Interval::empty();
    if (!domain.contains(a) || (atEnd && ends == Ends::Excluded))
        part.regularity = Regularity::Partial;
    else if (atEnd)
        part.regularity = std::min(part.regularity, Regularity::Continuous);
    return part;
}

/// Whether `a` may hold (offset + k·period)·π for a whole k.
bool mayHold(Interval a, double offset, double period) {
    const Interval turns = (a / Interval::pi() - Interval(offset)) / Interval(period);
    return std::floor(turns.high) >= turns.low;
}

template <class Function>
Interval wave(Function function, Interval a, double crest) {
    if (a.isEmpty())
        return a;
    const Interval whole(-1, 1, a.regularity);
    if (!a.isBounded())
        return whole;
    Interval result = monotone(function, a, whole);
    if (a.width() > 0 && mayHold(a, crest, 2))
        result.high = 1;
    if (a.width() > 0 && mayHold(a, crest + 1, 2))
        result.low = -1;
    return result;
}

Interval naturalPower(Interval base, std::uint64_t exponent) {
    const auto powerOf = [&](double value) {
        Interval result(1);
        Interval factor =
            std::isinf(value) ? Interval(std::numeric_limits<double>::max(), infinity) : Interval(std::abs(value));
        for (std::uint64_t left = exponent; left > 0; left /= 2, factor = square(factor))
            if (left % 2 == 1)
                result = result * factor;
        return value < 0 ? -result : result;
    };
    const Interval ends = exponent % 2 == 0 ? abs(base) : base;
    return {powerOf(ends.low).low, powerOf(ends.high).high, base.regularity};
}

} // namespace

Interval pow(Interval base, Interval exponent) {
    constexpr double largestWholeExponent = 1e15;
    if (base.isEmpty() || exponent.isEmpty())
        return Interval::empty();
    const bool mayBeWhole = std::floor(exponent.high) >= exponent.low;
    if (mayBeWhole && exponent.width() == 0 && exponent.magnitude() < largestWholeExponent) {
        base.regularity = std::min(base.regularity, exponent.regularity);
        const Interval power = naturalPower(base, static_cast<std::uint64_t>(exponent.magnitude()));
        return exponent.low < 0 ? Interval(1) / power : power;
    }
    if (base.low < 0 && mayBeWhole)
        return {-infinity, infinity, Regularity::Partial};

    const Interval positive = within(base, {0, infinity}, exponent.low > 0 ? Ends::Included : Ends::Excluded);
    Interval result = exp(exponent * log(positive));
    if (base.contains(0) && exponent.high > 0)
        result = hull(result, Interval(0));
    if (base.contains(0) && exponent.contains(0))
        result = hull(result, Interval(1));
    result.regularity = std::min(positive.regularity, exponent.regularity);
    return result;
}

Interval exp(Interval a) {
    return monotone(expAt, a, {0, infinity});
}

Interval log(Interval a) {
    return monotone(logAt, within(a, {0, infinity}, Ends::Excluded));
}

Interval sin(Interval a) {
    return wave(sinAt, a, 0.5);
}

Interval cos(Interval a) {
    return wave(cosAt, a, 0);
}

Interval tan(Interval a) {
    if (!a.isEmpty() && a.width() > 0 && mayHold(a, 0.5, 1))
        return {-infinity, infinity, Regularity::Partial};
    return monotone([](double x) { return sinAt(x) / cosAt(x); }, a);
}

Interval asin(Interval a) {
    return monotoneByMpfr(mpfr_asin, within(a, {-1, 1}, Ends::Included));
}

Interval acos(Interval a) {
    return monotoneByMpfr(mpfr_acos, within(a, {-1, 1}, Ends::Included));
}

Interval atan(Interval a) {
    return monotone(atanAt, a);
}

Interval sinh(Interval a) {
    return monotone(sinhAt, a);
}

Interval cosh(Interval a) {
    Interval size = abs(a);
    size.regularity = a.regularity;
    return monotone(coshAt, size, {1, infinity});
}

Interval tanh(Interval a) {
    return monotone(tanhAt, a, {-1, 1});
}

Interval erf(Interval a) {
    return monotone(erfAt, a, {-1, 1});
}

Interval erfc(Interval a) {
    return monotone(erfcAt, a, {0, 2});
}

Interval asinh(Interval a) {
    return monotoneByMpfr(mpfr_asinh, a);
}

Interval acosh(Interval a) {
    return monotoneByMpfr(mpfr_acosh, within(a, {1, infinity}, Ends::Included));
}

Interval atanh(Interval a) {
    return monotoneByMpfr(mpfr_atanh, within(a, {-1, 1}, Ends::Excluded));
}

} // namespace phaselab
