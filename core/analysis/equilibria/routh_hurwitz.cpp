#include "core/analysis/equilibria/routh_hurwitz.h"

#include <array>
#include <numbers>

namespace phaselab {
namespace {

using Coefficients = std::vector<Interval>;
using enum HurwitzCondition::Verdict;

Coefficients times(const Coefficients& a, const Coefficients& b) {
    Coefficients product(a.size() + b.size() - 1);
    for (std::size_t i = 0; i < a.size(); ++i)
        for (std::size_t j = 0; j < b.size(); ++j)
            product[i + j] = product[i + j] + a[i] * b[j];
    return product;
}

// Built from the eigenvalues, the conditions agree with the type; intervals carry their rounding error along.
Coefficients withRoots(const std::vector<Complex>& eigenvalues) {
    const auto blurred = [](double part) { return Interval(part) * Interval(1 - 1e-13, 1 + 1e-13); };
    Coefficients polynomial{Interval(1)};
    for (const Complex value : eigenvalues) {
        const Interval real = blurred(value.real());
        if (value.imag() == 0)
            polynomial = times(polynomial, {Interval(1), -real});
        else if (value.imag() > 0)
            polynomial =
                times(polynomial, {Interval(1), Interval(-2) * real, square(real) + square(blurred(value.imag()))});
    }
    return polynomial;
}

HurwitzCondition judged(HurwitzCondition::Kind kind, std::size_t order, Interval value) {
    return {kind, order, value.contains(0) ? 0 : value.middle(),
            value.contains(0) ? Zero
            : value.low > 0   ? Holds
                              : Fails};
}

} // namespace

RouthHurwitz routhHurwitz(const std::vector<Complex>& eigenvalues) {
    const Coefficients polynomial = withRoots(eigenvalues);
    const std::size_t degree = polynomial.size() - 1;
    RouthHurwitz result;
    std::array<Coefficients, 2> rows{Coefficients(degree / 2 + 2), Coefficients(degree / 2 + 2)};
    for (std::size_t k = 0; k <= degree; ++k) {
        rows[k % 2][k / 2] = polynomial[k];
        if (k > 0)
            result.coefficients.push_back(polynomial[k].contains(0) ? 0 : polynomial[k].middle());
    }
    // Routh's table: each minor is the product of the first column down to its row.
    Interval minor(1);
    for (std::size_t order = 1; order < degree; ++order) {
        if (minor.contains(0) || !minor.isBounded()) {
            result.conditions.push_back({.order = order});
            continue;
        }
        auto& [upper, lower] = rows;
        minor = minor * lower[0];
        result.conditions.push_back(judged(HurwitzCondition::Kind::Minor, order, minor));
        const Interval ratio = upper[0] / lower[0];
        for (std::size_t k = 0; k + 1 < upper.size(); ++k)
            upper[k] = upper[k + 1] - ratio * lower[k + 1];
        std::swap(upper, lower);
    }
    result.conditions.push_back(judged(HurwitzCondition::Kind::LastCoefficient, degree, polynomial.back()));
    return result;
}

TimeScales timeScalesOf(const std::vector<Complex>& eigenvalues) {
    TimeScales scales{1 / std::abs(eigenvalues.front().real())};
    const auto pair = std::ranges::find_if(eigenvalues, [](Complex value) { return value.imag() > 0; });
    if (pair != eigenvalues.end()) {
        scales.period = 2 * std::numbers::pi / pair->imag();
        scales.factorPerTurn = std::exp(pair->real() * *scales.period);
    }
    return scales;
}

} // namespace phaselab
