#include "core/proof/persistence.h"

#include "core/proof/epidemic_rates.h"

namespace phaselab {
namespace {

class PersistenceProver : public EpidemicRates {
public:
    using EpidemicRates::EpidemicRates;

    /// W′ ≤ Λ − m W for the sum W, with m the least rate of death in it.
    std::optional<GlobalAttraction::Bound> boundOn(const Compartments& members) {
        Fraction sum = algebra.constant(0);
        Fraction growth = sum;
        for (const std::size_t i : members) {
            sum = sum + algebra.letter(i);
            growth = growth + rates[i];
        }
        const Rational least = std::ranges::min(
            mapped(members, [&](std::size_t i) { return (-growth.derivative(i)).constant().value_or(0); }));
        const auto inflow = least > 0 ? withZero(growth, members).constant() : std::nullopt;
        if (!inflow || !isNeverNegative(algebra.constant(*inflow) - least * sum - growth))
            return std::nullopt;
        return GlobalAttraction::Bound{members, *inflow / least};
    }

    bool persists() {
        const auto rest = attractingFreeState();
        return rest && !uninfected.empty() && isContinuousInTheLongRun() && repels(*rest) && isDissipative();
    }

private:
    /// Each factor of a denominator has a term made of variables that a constant inflow keeps from 0, or is such a
    /// total.
    bool isContinuousInTheLongRun() {
        std::vector<bool> isSupplied(rates.size());
        for (const std::size_t i : uninfected) {
            const Fraction inflow = withZero(free[i], uninfected);
            isSupplied[i] = inflow.constant().value() > 0 && losesInProportion(rates[i] - inflow, i);
        }
        const auto staysAway = [&](const Monomial& term) {
            for (std::size_t i = 0; i < rates.size(); ++i)
                if (term.powers[i] > 0 && !isSupplied[i])
                    return false;
            return true;
        };
        return std::ranges::all_of(rates, [&](const Fraction& rate) {
            return std::ranges::all_of(rate.below().factored().factors, [&](const Factored::Factor& factor) {
                return isNeverNegative(factor.base) &&
                       (std::ranges::any_of(factor.base.terms(), staysAway) || inflowOf(factor.base).value_or(0) > 0);
            });
        });
    }

    /// Some positive sum of the infected grows near the free state: u (F − V) > 0.
    bool repels(const RationalVector& rest) {
        const std::vector<std::optional<Fraction>> state =
            mapped(rest, [&](const Rational& value) { return std::optional(algebra.constant(value)); });
        std::vector<RationalVector> rows;
        for (const std::size_t j : infected) {
            rows.push_back(mapped(infected, [&](std::size_t i) {
                return (-algebra.substitute(rates[i].derivative(j), state)).constant().value();
            }));
            rows.back().emplace_back(1);
        }
        return std::ranges::all_of(infected, [&](std::size_t i) { return free[i].isZero(); }) &&
               positiveWeightsUnder(rows, infected.size() + 1);
    }

    /// Σ cᵢ xᵢ′ + ε Σ xᵢ − K has no positive term, for some positive weights, ε and K.
    bool isDissipative() {
        std::vector<Fraction> parts = rates;
        parts.push_back(algebra.constant(0));
        Polynomial common(algebra.ring(), 1);
        for (std::size_t i = 0; i < rates.size(); ++i) {
            parts.back() = parts.back() + algebra.letter(i);
            common = common * *rates[i].below().over(gcd(common, rates[i].below()));
        }
        parts.push_back(algebra.constant(-1));
        std::map<LetterPowers, RationalVector> rows;
        for (std::size_t k = 0; k < parts.size(); ++k)
            for (const auto& [coefficient, powers] : (parts[k] * common).above().terms())
                rows.try_emplace(powers, parts.size()).first->second[k] = coefficient;
        constexpr std::size_t mostRows = 1500;
        return isNeverNegative(common) && rows.size() <= mostRows &&
               positiveWeightsUnder(mapped(rows, [](const auto& row) { return row.second; }), parts.size());
    }
};

} // namespace

Feasibility proveFeasibility(const Flow& system, const Compartments& infected,
                             const std::vector<Compartments>& populations, const std::stop_token& stop) {
    Feasibility found;
    try {
        // A variable on which no rate depends, such as a count of deaths, is set aside.
        Flow rest = system;
        const std::vector<std::size_t> used = system.graph.inputsOf(system.rates);
        const auto isCounter = [&](std::size_t i) { return !std::ranges::binary_search(used, i); };
        for (std::size_t i = 0; i < rest.dimension(); ++i)
            rest.rates[i] = isCounter(i) ? rest.graph.negate(rest.graph.input(i)) : rest.rates[i];
        PersistenceProver prover(rest, infected, stop);
        if (!keepsPositive(system, stop))
            return found;
        for (Compartments members : populations) {
            std::erase_if(members, isCounter);
            if (auto bound = members.empty() ? std::nullopt : prover.boundOn(members))
                found.bounds.push_back(std::move(*bound));
        }
        found.persists = prover.persists();
    } catch (const AlgebraFailure&) {
        return found;
    }
    return found;
}

bool keepsPositive(const Flow& system, const std::stop_token& stop) {
    try {
        return EpidemicRates(system, {}, stop).staysPositive();
    } catch (const AlgebraFailure&) {
        return false;
    }
}

} // namespace phaselab
