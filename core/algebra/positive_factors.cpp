#include "core/algebra/positive_factors.h"

namespace phaselab {
namespace {

constexpr std::size_t workOnOneQuantity = 3'000'000;

bool hasSquareRoot(const Algebra& algebra, const Fraction& fraction) {
    return std::ranges::any_of(fraction.letters(), [&](Letter letter) {
        return algebra.kernelOf(letter) != nullptr && algebra.kernelOf(letter)->op == Op::Sqrt;
    });
}

std::size_t lengthOf(const Fraction& fraction) {
    return fraction.above().length() + fraction.below().length();
}

} // namespace

Fraction withoutPositiveFactors(Algebra& algebra, Fraction quantity, const std::vector<Fraction>& positives) {
    withinBudget(algebra.ring(), workOnOneQuantity, [&] {
        std::vector<Fraction> multipliers;
        for (const Fraction& positive : hasSquareRoot(algebra, quantity) ? positives : std::vector<Fraction>())
            if (hasSquareRoot(algebra, positive))
                multipliers.insert(multipliers.end(), {algebra.withPlainRoots(positive.power(-1)), positive});
        for (bool shrank = true; shrank && hasSquareRoot(algebra, quantity);) {
            shrank = false;
            for (const Fraction& multiplier : multipliers)
                if (Fraction other = algebra.withPlainRoots(quantity * multiplier);
                    lengthOf(other) < lengthOf(quantity)) {
                    quantity = std::move(other);
                    shrank = true;
                }
        }
    });
    return quantity;
}

} // namespace phaselab
