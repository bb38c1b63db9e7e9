#pragma once

#include "core/algebra/signs.h"

namespace phaselab {

/// Conditions that must all hold.
struct Conjunction {
    bool never = false;
    std::vector<Polynomial> positive; ///< Simplest first.
    std::vector<Polynomial> nonZero;
};

/// The simplest conditions found that, where all of `given` are positive, hold exactly where all of `wanted` are.
/// Everything is factored; the patterns of sign that the factors provably cannot take are struck out; and the fewest
/// products of factors are kept that still tell the wanted patterns from the others.
Conjunction simplified(const Signs& signs, const std::vector<Fraction>& wanted, const std::vector<Fraction>& given);

} // namespace phaselab
