#pragma once

#include "core/algebra/algebra.h"

namespace phaselab {

/// One case of a polynomial system.
struct SolutionCase {
    std::map<Letter, Fraction> values; ///< They hold no unknown that has a value.
    std::vector<Polynomial> equations; ///< What is left to solve. With none, an unknown without a value is free.
};

struct Solutions {
    std::vector<SolutionCase> cases;
    bool complete = true; ///< False if the budget ran out first.
};

enum class Radicals { Taken, Left };

/// The complex solutions of `zeros` = 0 with no denominator 0, for all values of the other letters but a thin set.
/// Factors split it into cases, pseudo-division eliminates (Wang's method), and square roots finish where they can.
Solutions solve(Algebra& algebra, const std::vector<Fraction>& zeros, const std::vector<Letter>& unknowns,
                Radicals radicals = Radicals::Taken);

} // namespace phaselab
