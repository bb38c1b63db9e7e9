#include "core/numeric/interval.h"

#include <numbers>

// Elementary functions of intervals, from the C library's values at the ends.
namespace phaselab {
namespace {

// glibc documents errors of at most 2 units in the last place for these functions; the margin doubles that.
constexpr double libraryError = 4 * epsilon;

/// Encloses the true value of a library function, given the one argument at which its result is exact.
template <class Function>
Interval valueAt(Function function, double argument, double exactAt) {
    const double value = function(argument);
    if (argument == exactAt)
        return Interval(value);
    const double finite = std::clamp(value, -std::numeric_limits<double>::max(), std::numeric_limits<double>::max());
    return widened(Interval(finite), libraryError * std::abs(finite));
}

template <class Function>
Interval monotone(Function function, Interval a, double exactAt, Interval image = {-infinity, infinity}) {
    if (a.isEmpty())
        return a;
    image.regularity = a.regularity;
    return intersection(hull(valueAt(function, a.low, exactAt), valueAt(function, a.high, exactAt)), image);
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
    Interval result = monotone(function, a, 0, whole);
    if (a.width() > 0 && mayHold(a, crest, 2))
        result.high = 1;
    if (a.width() > 0 && mayHold(a, crest + 1, 2))
        result.low = -1;
    return result;
}

Interval naturalPower(Interval base, unsigned long exponent) {
    const auto powerOf = [&](double value) {
        Interval result(1);
        Interval factor =
            std::isinf(value) ? Interval(std::numeric_limits<double>::max(), infinity) : Interval(std::abs(value));
        for (unsigned long left = exponent; left > 0; left /= 2, factor = square(factor))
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
        const Interval power = naturalPower(base, static_cast<unsigned long>(exponent.magnitude()));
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
    return monotone([](double x) { return std::exp(x); }, a, 0, {0, infinity});
}

Interval log(Interval a) {
    return monotone([](double x) { return std::log(x); }, within(a, {0, infinity}, Ends::Excluded), 1);
}

Interval sin(Interval a) {
    return wave([](double x) { return std::sin(x); }, a, 0.5);
}

Interval cos(Interval a) {
    return wave([](double x) { return std::cos(x); }, a, 0);
}

Interval tan(Interval a) {
    if (!a.isEmpty() && a.width() > 0 && mayHold(a, 0.5, 1))
        return {-infinity, infinity, Regularity::Partial};
    return monotone([](double x) { return std::tan(x); }, a, 0);
}

Interval asin(Interval a) {
    return monotone([](double x) { return std::asin(x); }, within(a, {-1, 1}, Ends::Included), 0);
}

Interval acos(Interval a) {
    return monotone([](double x) { return std::acos(x); }, within(a, {-1, 1}, Ends::Included), 1);
}

Interval atan(Interval a) {
    return monotone([](double x) { return std::atan(x); }, a, 0);
}

Interval sinh(Interval a) {
    return monotone([](double x) { return std::sinh(x); }, a, 0);
}

Interval cosh(Interval a) {
    Interval size = abs(a);
    size.regularity = a.regularity;
    return monotone([](double x) { return std::cosh(x); }, size, 0, {1, infinity});
}

Interval tanh(Interval a) {
    return monotone([](double x) { return std::tanh(x); }, a, 0, {-1, 1});
}

Interval erf(Interval a) {
    return monotone([](double x) { return std::erf(x); }, a, 0, {-1, 1});
}

Interval erfc(Interval a) {
    // For this one glibc documents 5 units in the last place.
    const Interval value = monotone([](double x) { return std::erfc(x); }, a, 0, {0, 2});
    return value * Interval(1 - 2 * libraryError, 1 + 2 * libraryError);
}

Interval asinh(Interval a) {
    return monotone([](double x) { return std::asinh(x); }, a, 0);
}

Interval acosh(Interval a) {
    return monotone([](double x) { return std::acosh(x); }, within(a, {1, infinity}, Ends::Included), 1);
}

Interval atanh(Interval a) {
    return monotone([](double x) { return std::atanh(x); }, within(a, {-1, 1}, Ends::Excluded), 0);
}

} // namespace phaselab
