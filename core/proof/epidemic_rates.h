#pragma once

#include "core/algebra/algebra.h"
#include "core/proof/global_attraction.h"

#include <functional>

// What the proofs about a whole epidemic share. All of it may throw an AlgebraFailure.
namespace phaselab {

/// On the open orthant, by the signs of its terms.
bool isNeverNegative(const Fraction& fraction);

/// Whether each term of that sign above, over some term below, is a monomial that suits. All terms below are positive,
/// so these terms are then at most a multiple of the sum of such monomials.
bool isDominated(const Fraction& fraction, int sign, const std::function<bool(const LetterPowers&)>& suits);

/// Whether every loss in the rate is at most proportional to the variable, on any bounded set.
bool losesInProportion(const Fraction& rate, std::size_t variable);

/// The rates as exact fractions.
struct EpidemicRates {
    EpidemicRates(const Flow& system, Compartments chosen, const std::stop_token& stop);

    Fraction withZero(Fraction fraction, const Compartments& absent);
    /// The rates are rational, and no variable can reach 0.
    bool staysPositive();
    /// The constant inflow of a sum of variables whose losses are at most proportional to it, so that it cannot reach
    /// 0.
    std::optional<Rational> inflowOf(const Polynomial& sum);
    /// The state without infection, if the rates are then c − A x with A an M-matrix, so that they lead to A⁻¹ c.
    std::optional<RationalVector> attractingFreeState();

    Algebra algebra;
    std::vector<Fraction> rates;
    std::vector<Fraction> free; ///< The rates without infection.
    Compartments infected;
    Compartments uninfected;
};

} // namespace phaselab
