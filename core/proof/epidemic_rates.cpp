#include "core/proof/epidemic_rates.h"

#include "core/algebra/matrices.h"

namespace phaselab {
namespace {

bool hasNoNegativeTerm(const Polynomial& polynomial) {
    return std::ranges::all_of(polynomial.terms(), [](const Monomial& term) { return term.coefficient > 0; });
}

} // namespace

bool isNeverNegative(const Fraction& fraction) {
    return hasNoNegativeTerm(fraction.above()) && hasNoNegativeTerm(fraction.below());
}

bool isDominated(const Fraction& fraction, int sign, const std::function<bool(const LetterPowers&)>& suits) {
    const std::vector<Monomial> below = fraction.below().terms();
    return hasNoNegativeTerm(fraction.below()) &&
           std::ranges::all_of(fraction.above().terms(), [&](const Monomial& term) {
               return sgn(term.coefficient) != sign || std::ranges::any_of(below, [&](const Monomial& divisor) {
                          LetterPowers quotient(term.powers.size());
                          std::ranges::transform(term.powers, divisor.powers, quotient.begin(), std::minus());
                          return std::ranges::equal(term.powers, divisor.powers, std::greater_equal()) &&
                                 suits(quotient);
                      });
           });
}

bool losesInProportion(const Fraction& rate, std::size_t variable) {
    return isDominated(rate, -1, [variable](const LetterPowers& powers) { return powers[variable] > 0; });
}

EpidemicRates::EpidemicRates(const Flow& system, Compartments chosen, const std::stop_token& stop)
    : algebra(system.dimension() + 1, 30'000'000, stop), rates(algebra.of(system.graph, system.rates)),
      infected(std::move(chosen)) {
    for (std::size_t i = 0; i < rates.size(); ++i)
        if (!std::ranges::binary_search(infected, i))
            uninfected.push_back(i);
    free = mapped(rates, [&](const Fraction& rate) { return withZero(rate, infected); });
}

Fraction EpidemicRates::withZero(Fraction fraction, const Compartments& absent) {
    for (const std::size_t i : absent)
        fraction = fraction.with(i, algebra.constant(0));
    return fraction;
}

std::optional<Rational> EpidemicRates::inflowOf(const Polynomial& sum) {
    const std::vector<Letter> members = sum.letters();
    if (members.size() != sum.length() || members.back() >= rates.size())
        return std::nullopt;
    Fraction growth = algebra.constant(0);
    for (const Letter i : members) {
        if (sum.derivative(i).constant().value_or(0) <= 0)
            return std::nullopt;
        growth = growth + rates[i] * sum.derivative(i);
    }
    const auto holdsMember = [&](const LetterPowers& powers) {
        return std::ranges::any_of(members, [&](Letter i) { return powers[i] > 0; });
    };
    const Rational inflow = growth.below().constant() ? withZero(growth, members).constant().value_or(0) : Rational(0);
    return inflow >= 0 && isDominated(growth - algebra.constant(inflow), -1, holdsMember) ? std::optional(inflow)
                                                                                          : std::nullopt;
}

bool EpidemicRates::staysPositive() {
    for (std::size_t i = 0; i < rates.size(); ++i) {
        Fraction rate = rates[i];
        for (const auto& [base, power] : rates[i].below().factored().factors)
            if (!losesInProportion(rate, i) && inflowOf(base))
                rate = rate * base.power(power);
        if (!losesInProportion(rate, i))
            return false;
    }
    return algebra.kernelCount() == 0;
}

std::optional<RationalVector> EpidemicRates::attractingFreeState() {
    RationalVector state(rates.size());
    FractionMatrix matrix;
    for (const std::size_t i : uninfected) {
        matrix.push_back(mapped(uninfected, [&](std::size_t j) { return -free[i].derivative(j); }));
        for (std::size_t k = 0; k < uninfected.size(); ++k)
            if (const auto entry = matrix.back()[k].constant(); !entry || (uninfected[k] != i && *entry > 0))
                return std::nullopt;
    }
    if (matrix.empty())
        return state;
    const auto stays = solveLinear(algebra, matrix, std::vector(matrix.size(), algebra.constant(1)));
    const auto rest =
        solveLinear(algebra, matrix, mapped(uninfected, [&](std::size_t i) { return withZero(free[i], uninfected); }));
    for (std::size_t k = 0; k < rest.size(); ++k)
        state[uninfected[k]] = rest[k].constant().value();
    return std::ranges::all_of(stays, [](const Fraction& one) { return one.constant().value() > 0; })
               ? std::optional(state)
               : std::nullopt;
}

} // namespace phaselab
