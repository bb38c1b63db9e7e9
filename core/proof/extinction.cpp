#include "core/base/number_text.h"
#include "core/proof/epidemic_rates.h"

#include <numeric>

namespace phaselab {
namespace {

/// Whether the slack is never negative while the uninfected are within the proof's bounds, widened by the margin.
bool holdsWithinBounds(EpidemicRates& epidemic, const GlobalAttraction& proof, Fraction slack, const Rational& margin) {
    Algebra& algebra = epidemic.algebra;
    std::map<std::size_t, Rational> limits;
    for (const auto& [sum, limit] : proof.bounds)
        for (const std::size_t i : sum)
            if (std::ranges::binary_search(epidemic.uninfected, i) && (proof.state[i] > 0 || limit == 0))
                limits.try_emplace(i, limit == 0 ? margin : Rational(limit * (1 + margin)));
    // As y runs over the positive numbers, limit/(1 + y) runs over all that is below the limit.
    for (const auto& [i, limit] : limits)
        slack = slack.with(i, algebra.constant(limit) / (algebra.constant(1) + algebra.letter(i)));
    return isNeverNegative(slack);
}

class ExtinctionProver : EpidemicRates {
public:
    ExtinctionProver(const Flow& system, const Compartments& chosen, const std::stop_token& stop)
        : EpidemicRates(system, chosen, stop), numerical_(system.tapeOf(system.rates)), isBounded_(rates.size()) {}

    std::optional<GlobalAttraction> run(const State& weights) && {
        const auto rest = std::ranges::min(weights) > 0 && staysPositive() ? attractingFreeState() : std::nullopt;
        if (!rest)
            return std::nullopt;
        proof_.state = *rest;
        proof_.weights.resize(rest->size());
        boundByFreeSystem();
        for (const std::size_t i : uninfected)
            if (!isBounded_[i] && proof_.state[i] > 0)
                boundBySum(i);
        if (!existsForEver() || !followsFreeSystem())
            return std::nullopt;
        for (const int digits : {2, 4, 8, 15}) {
            for (std::size_t k = 0; k < weights.size(); ++k)
                proof_.weights[infected[k]] = decimalOf(rounded(weights[k] / std::ranges::min(weights), digits));
            if (fallsWithinBounds(decimalOf(1e-12 / std::ranges::max(weights))))
                return std::move(proof_);
        }
        return std::nullopt;
    }

private:
    /// Those that the infection only slows, and that depend on no others, stay below a solution of the free system.
    void boundByFreeSystem() {
        Compartments slowed = uninfected;
        std::erase_if(slowed, [&](std::size_t i) { return !isNeverNegative(free[i] - rates[i]); });
        for (std::size_t removed = 1; removed > 0;)
            removed = std::erase_if(slowed, [&, kept = slowed](std::size_t i) {
                return !std::ranges::includes(kept, algebra.inputsOf(free[i]));
            });
        for (const std::size_t i : slowed) {
            isBounded_[i] = true;
            proof_.bounds.push_back({{i}, proof_.state[i]});
        }
    }

    /// The variable, with all those that seem to flow into it.
    Compartments sourcesOf(std::size_t variable) {
        Compartments members{variable};
        const auto growthWith = [&](std::size_t present, double amount) {
            State state(rates.size(), 1e-12);
            state[present] += amount;
            const auto there = numerical_(state);
            return std::accumulate(members.begin(), members.end(), 0.0,
                                   [&](double sum, std::size_t i) { return sum + there[i]; });
        };
        for (std::size_t round = 0; round < rates.size(); ++round)
            for (std::size_t j = 0; j < rates.size(); ++j)
                if (std::ranges::count(members, j) == 0 && growthWith(j, 1) > growthWith(j, 0) + 1e-9)
                    members.push_back(j);
        std::ranges::sort(members);
        return members;
    }

    /// W′ ≤ Λ (1 − W/W₀) for a sum W, whose value at the free state is W₀.
    void boundBySum(std::size_t variable) {
        GlobalAttraction::Bound bound{sourcesOf(variable)};
        Fraction sum = algebra.constant(0);
        Fraction growth = sum;
        for (const std::size_t i : bound.sum) {
            sum = sum + algebra.letter(i);
            growth = growth + rates[i];
            bound.limit += proof_.state[i];
        }
        const Fraction inflow = withZero(withZero(growth, infected), uninfected);
        if (inflow.constant().value() <= 0 ||
            !isNeverNegative(inflow - inflow * sum / algebra.constant(bound.limit) - growth))
            return;
        for (const std::size_t i : bound.sum)
            isBounded_[i] = true;
        proof_.bounds.push_back(std::move(bound));
    }

    [[nodiscard]] std::size_t degreeInUnbounded(const LetterPowers& powers, std::span<const std::size_t> among) const {
        return std::accumulate(among.begin(), among.end(), std::size_t{0},
                               [&](std::size_t sum, std::size_t i) { return sum + (isBounded_[i] ? 0 : powers[i]); });
    }

    /// The variables without a bound grow at most in proportion to their sum.
    [[nodiscard]] bool existsForEver() const {
        const auto isLinear = [&](const LetterPowers& powers) {
            return degreeInUnbounded(powers, infected) + degreeInUnbounded(powers, uninfected) <= 1;
        };
        for (std::size_t i = 0; i < rates.size(); ++i)
            if (!isBounded_[i] && !isDominated(rates[i], 1, isLinear))
                return false;
        return true;
    }

    /// What the infection adds to the rates of the others fades with it.
    [[nodiscard]] bool followsFreeSystem() const {
        const auto fades = [&](const LetterPowers& powers) {
            return degreeInUnbounded(powers, uninfected) == 0 &&
                   std::ranges::any_of(infected, [&](std::size_t i) { return powers[i] > 0; });
        };
        return std::ranges::all_of(uninfected, [&](std::size_t i) {
            const Fraction added = rates[i] - free[i];
            return isDominated(added, 1, fades) && isDominated(added, -1, fades);
        });
    }

    /// L′ ≤ −rate·L a little beyond the bounds, where every orbit ends up.
    bool fallsWithinBounds(const Rational& rate) {
        Fraction slack = algebra.constant(0);
        for (const std::size_t i : infected)
            slack = slack - proof_.weights[i] * (rates[i] + rate * algebra.letter(i));
        return holdsWithinBounds(*this, proof_, slack, decimalOf(1e-12));
    }

    Evaluator<double> numerical_;
    std::vector<bool> isBounded_;
    GlobalAttraction proof_;
};

} // namespace

std::optional<GlobalAttraction> proveExtinction(const Flow& system, const Compartments& infected, const State& weights,
                                                const std::stop_token& stop) {
    try {
        return ExtinctionProver(system, infected, stop).run(weights);
    } catch (const AlgebraFailure&) {
        return std::nullopt;
    }
}

bool neverRisesWithinBounds(const Flow& system, const GlobalAttraction& extinction, const RationalVector& weights,
                            const std::stop_token& stop) {
    Compartments infected;
    for (std::size_t i = 0; i < weights.size(); ++i)
        if (extinction.weights[i] > 0)
            infected.push_back(i);
    try {
        EpidemicRates epidemic(system, infected, stop);
        Fraction slack = epidemic.algebra.constant(0);
        for (std::size_t i = 0; i < weights.size(); ++i)
            slack = slack - weights[i] * epidemic.rates[i];
        return holdsWithinBounds(epidemic, extinction, slack, 0);
    } catch (const AlgebraFailure&) {
        return false;
    }
}

} // namespace phaselab
