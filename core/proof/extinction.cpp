#include "core/algebra/matrices.h"
#include "core/base/number_text.h"
#include "core/proof/global_attraction.h"

#include <numeric>

namespace phaselab {
namespace {

bool hasNoNegativeTerm(const Polynomial& polynomial) {
    return std::ranges::all_of(polynomial.terms(), [](const Monomial& term) { return term.coefficient > 0; });
}

/// On the open orthant.
bool isNeverNegative(const Fraction& fraction) {
    return hasNoNegativeTerm(fraction.above()) && hasNoNegativeTerm(fraction.below());
}

/// Whether each term of that sign above, over some term below, is a monomial that suits. All terms below are positive,
/// so these terms are then at most a multiple of the sum of such monomials.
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

class ExtinctionProver {
public:
    ExtinctionProver(const Flow& system, const Compartments& infected, const std::stop_token& stop)
        : algebra_(system.dimension() + 1, 30'000'000, stop), rates_(algebra_.of(system.graph, system.rates)),
          numerical_(system.tapeOf(system.rates)), infected_(infected), isBounded_(rates_.size()) {
        for (std::size_t i = 0; i < rates_.size(); ++i)
            if (!std::ranges::binary_search(infected, i))
                uninfected_.push_back(i);
        free_ = mapped(rates_, [&](const Fraction& rate) { return withZero(rate, infected_); });
        proof_.state = proof_.weights = RationalVector(rates_.size());
    }

    std::optional<GlobalAttraction> run(const State& weights) && {
        if (algebra_.kernelCount() > 0 || std::ranges::min(weights) <= 0 || !staysPositive() || !solveFreeSystem())
            return std::nullopt;
        boundByFreeSystem();
        for (const std::size_t i : uninfected_)
            if (!isBounded_[i] && proof_.state[i] > 0)
                boundBySum(i);
        if (!existsForEver() || !followsFreeSystem())
            return std::nullopt;
        for (const int digits : {2, 4, 8, 15}) {
            for (std::size_t k = 0; k < weights.size(); ++k)
                proof_.weights[infected_[k]] = decimalOf(rounded(weights[k] / std::ranges::min(weights), digits));
            if (fallsWithinBounds(decimalOf(1e-12 / std::ranges::max(weights))))
                return std::move(proof_);
        }
        return std::nullopt;
    }

private:
    Fraction withZero(Fraction fraction, const Compartments& absent) {
        for (const std::size_t i : absent)
            fraction = fraction.with(i, algebra_.constant(0));
        return fraction;
    }

    /// Each loss is proportional to its own variable.
    [[nodiscard]] bool staysPositive() const {
        for (std::size_t i = 0; i < rates_.size(); ++i)
            if (!isDominated(rates_[i], -1, [i](const LetterPowers& powers) { return powers[i] > 0; }))
                return false;
        return true;
    }

    /// Without infection the rates must be c − A x, with A an M-matrix, so that they lead to A⁻¹ c.
    bool solveFreeSystem() {
        FractionMatrix matrix;
        for (const std::size_t i : uninfected_) {
            matrix.push_back(mapped(uninfected_, [&](std::size_t j) { return -free_[i].derivative(j); }));
            for (std::size_t k = 0; k < uninfected_.size(); ++k)
                if (const auto entry = matrix.back()[k].constant(); !entry || (uninfected_[k] != i && *entry > 0))
                    return false;
        }
        if (matrix.empty())
            return true;
        const auto stays = solveLinear(algebra_, matrix, std::vector(matrix.size(), algebra_.constant(1)));
        const auto rest = solveLinear(
            algebra_, matrix, mapped(uninfected_, [&](std::size_t i) { return withZero(free_[i], uninfected_); }));
        for (std::size_t k = 0; k < rest.size(); ++k)
            proof_.state[uninfected_[k]] = rest[k].constant().value();
        return std::ranges::all_of(stays, [](const Fraction& one) { return one.constant().value() > 0; });
    }

    /// Those that the infection only slows, and that depend on no others, stay below a solution of the free system.
    void boundByFreeSystem() {
        Compartments slowed = uninfected_;
        std::erase_if(slowed, [&](std::size_t i) { return !isNeverNegative(free_[i] - rates_[i]); });
        for (std::size_t removed = 1; removed > 0;)
            removed = std::erase_if(slowed, [&, kept = slowed](std::size_t i) {
                return !std::ranges::includes(kept, algebra_.inputsOf(free_[i]));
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
            State state(rates_.size(), 1e-12);
            state[present] += amount;
            const auto rates = numerical_(state);
            return std::accumulate(members.begin(), members.end(), 0.0,
                                   [&](double sum, std::size_t i) { return sum + rates[i]; });
        };
        for (std::size_t round = 0; round < rates_.size(); ++round)
            for (std::size_t j = 0; j < rates_.size(); ++j)
                if (std::ranges::count(members, j) == 0 && growthWith(j, 1) > growthWith(j, 0) + 1e-9)
                    members.push_back(j);
        std::ranges::sort(members);
        return members;
    }

    /// W′ ≤ Λ (1 − W/W₀) for a sum W, whose value at the free state is W₀.
    void boundBySum(std::size_t variable) {
        GlobalAttraction::Bound bound{sourcesOf(variable)};
        Fraction sum = algebra_.constant(0);
        Fraction growth = sum;
        for (const std::size_t i : bound.sum) {
            sum = sum + algebra_.letter(i);
            growth = growth + rates_[i];
            bound.limit += proof_.state[i];
        }
        const Fraction inflow = withZero(withZero(growth, infected_), uninfected_);
        if (inflow.constant().value() <= 0 ||
            !isNeverNegative(inflow - inflow * sum / algebra_.constant(bound.limit) - growth))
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
            return degreeInUnbounded(powers, infected_) + degreeInUnbounded(powers, uninfected_) <= 1;
        };
        for (std::size_t i = 0; i < rates_.size(); ++i)
            if (!isBounded_[i] && !isDominated(rates_[i], 1, isLinear))
                return false;
        return true;
    }

    /// What the infection adds to the rates of the others fades with it.
    [[nodiscard]] bool followsFreeSystem() const {
        const auto fades = [&](const LetterPowers& powers) {
            return degreeInUnbounded(powers, uninfected_) == 0 &&
                   std::ranges::any_of(infected_, [&](std::size_t i) { return powers[i] > 0; });
        };
        return std::ranges::all_of(uninfected_, [&](std::size_t i) {
            const Fraction added = rates_[i] - free_[i];
            return isDominated(added, 1, fades) && isDominated(added, -1, fades);
        });
    }

    /// L′ ≤ −rate·L a little beyond the bounds, where every orbit ends up.
    bool fallsWithinBounds(const Rational& rate) {
        const Rational margin = decimalOf(1e-12);
        Fraction slack = algebra_.constant(0);
        for (const std::size_t i : infected_)
            slack = slack - proof_.weights[i] * (rates_[i] + rate * algebra_.letter(i));
        std::map<std::size_t, Rational> limits;
        for (const auto& [sum, limit] : proof_.bounds)
            for (const std::size_t i : sum)
                if (std::ranges::binary_search(uninfected_, i) && (proof_.state[i] > 0 || limit == 0))
                    limits.try_emplace(i, limit == 0 ? margin : Rational(limit * (1 + margin)));
        // As y runs over the positive numbers, limit/(1 + y) runs over all that is below the limit.
        for (const auto& [i, limit] : limits)
            slack = slack.with(i, algebra_.constant(limit) / (algebra_.constant(1) + algebra_.letter(i)));
        return isNeverNegative(slack);
    }

    Algebra algebra_;
    std::vector<Fraction> rates_;
    std::vector<Fraction> free_; ///< The rates without infection.
    Evaluator<double> numerical_;
    const Compartments& infected_;
    Compartments uninfected_;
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

} // namespace phaselab
