#include "core/algebra/elimination.h"
#include "core/base/mapped.h"
#include "core/proof/global_attraction.h"

#include <numeric>

// With yᵢ = xᵢ/xᵢ*, the derivative of Volterra's function is a sum Σ aₘ yᵐ that vanishes twice at y = 1. So it equals
// Σ aₘ (yᵐ − 1 − ln yᵐ), which is never positive if no aₘ is but that of the constant: the inequality of the means.
namespace phaselab {
namespace {

/// The coefficients of a polynomial in y, by its powers.
using Laurent = std::map<RationalVector, Rational>;

Laurent inUnitsOf(const RationalVector& state, const Fraction& rate) {
    Laurent scaled;
    for (const auto& [coefficient, powers] : rate.above().terms()) {
        Rational value = Rational(coefficient) / rate.below().constant().value();
        RationalVector exponents(state.size());
        for (std::size_t i = 0; i < state.size(); ++i)
            for (; exponents[i] < static_cast<long>(powers[i]); ++exponents[i])
                value *= state[i];
        scaled[exponents] = value;
    }
    return scaled;
}

/// Without those that act on no other and decay at a constant rate, as the recovered do. They follow the rest.
Compartments leadingVariables(const std::vector<Fraction>& rates) {
    Compartments kept = indices(rates.size());
    for (std::size_t removed = 1; removed > 0;)
        removed = std::erase_if(kept, [&, others = kept](std::size_t i) {
            return rates[i].derivative(i).constant().value_or(0) < 0 &&
                   std::ranges::none_of(others, [&](std::size_t j) { return j != i && rates[j].has(i); });
        });
    return kept;
}

/// LaSalle's step. An orbit on which the function is constant has yᵐ = 1 for every m of `fixed`. A variable that is
/// then constant has the rate 0, and where that leaves two monomials they are equal too.
bool leavesOnePoint(RationalSpan fixed, const std::vector<Laurent>& rates, const Compartments& variables) {
    for (bool grew = true; std::exchange(grew, false);)
        for (const std::size_t i : variables) {
            RationalVector own(rates.size());
            own[i] = 1;
            Laurent reduced;
            for (const auto& [powers, coefficient] : fixed.holds(own) ? rates[i] : Laurent())
                reduced[fixed.remainderOf(powers)] += coefficient;
            std::erase_if(reduced, [](const auto& term) { return term.second == 0; });
            if (reduced.size() != 2)
                continue;
            RationalVector ratio = reduced.begin()->first;
            for (std::size_t k = 0; k < ratio.size(); ++k)
                ratio[k] -= reduced.rbegin()->first[k];
            grew = fixed.add(ratio) || grew;
        }
    return fixed.rank() == variables.size();
}

std::optional<GlobalAttraction> volterraProofAt(const RationalVector& state, const std::vector<Fraction>& fractions) {
    const std::vector<Laurent> rates = mapped(fractions, [&](const Fraction& rate) { return inUnitsOf(state, rate); });
    const Compartments variables = leadingVariables(fractions);
    // What each weight adds to each aₘ, from (1 − 1/yᵢ) xᵢ′.
    std::map<RationalVector, RationalVector> shares;
    for (std::size_t k = 0; k < variables.size(); ++k)
        for (const auto& [powers, coefficient] : rates[variables[k]]) {
            RationalVector lowered = powers;
            --lowered[variables[k]];
            shares.try_emplace(powers, variables.size()).first->second[k] += coefficient;
            shares.try_emplace(lowered, variables.size()).first->second[k] -= coefficient;
        }
    shares.erase(RationalVector(state.size()));
    const auto weights =
        positiveWeightsUnder(mapped(shares, [](const auto& one) { return one.second; }), variables.size());
    if (!weights || variables.empty())
        return std::nullopt;
    RationalSpan fixed;
    for (const auto& [powers, row] : shares)
        if (std::inner_product(row.begin(), row.end(), weights->begin(), Rational()) < 0)
            fixed.add(powers);
    if (!leavesOnePoint(fixed, rates, variables))
        return std::nullopt;
    GlobalAttraction proof{
        GlobalAttraction::Function::Volterra, state, RationalVector(state.size()), {}, fixed.rank() < variables.size()};
    for (std::size_t k = 0; k < variables.size(); ++k)
        proof.weights[variables[k]] = (*weights)[k];
    return proof;
}

std::optional<GlobalAttraction> volterraProofFor(const Flow& system, const std::stop_token& stop) {
    Algebra algebra(system.dimension() + 1, 30'000'000, stop);
    const std::vector<Fraction> rates = algebra.of(system.graph, system.rates);
    if (algebra.kernelCount() > 0 ||
        !std::ranges::all_of(rates, [](const Fraction& one) { return one.below().constant().has_value(); }))
        return std::nullopt;
    std::vector<Letter> unknowns = indices(rates.size());
    for (const SolutionCase& one : solve(algebra, rates, unknowns, Radicals::Left).cases) {
        const RationalVector state =
            mapped(one.values, [](const auto& value) { return value.second.constant().value_or(0); });
        if (state.size() == rates.size() && std::ranges::all_of(state, [](const Rational& value) { return value > 0; }))
            return volterraProofAt(state, rates);
    }
    return std::nullopt;
}

} // namespace

std::optional<GlobalAttraction> proveEndemicity(const Flow& system, const std::stop_token& stop) {
    try {
        return volterraProofFor(system, stop);
    } catch (const AlgebraFailure&) {
        return std::nullopt;
    }
}

} // namespace phaselab
