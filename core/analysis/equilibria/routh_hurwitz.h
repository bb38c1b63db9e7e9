#pragma once

#include "core/numeric/spectrum.h"

#include <optional>

namespace phaselab {

/// A quantity that must be positive for all eigenvalues to have negative real parts.
struct HurwitzCondition {
    enum class Kind { Minor, LastCoefficient };
    enum class Verdict { Holds, Fails, Zero, NotReached };

    Kind kind = Kind::Minor;
    std::size_t order = 1;
    double value = 0;
    Verdict verdict = Verdict::NotReached; ///< Zero: within rounding error. NotReached: an earlier one was zero.
};

struct RouthHurwitz {
    std::vector<double> coefficients;         ///< a1 … an of λⁿ + a1 λⁿ⁻¹ + … + an.
    std::vector<HurwitzCondition> conditions; ///< The Hurwitz minors Δ1 … Δn−1, then an.
};

/// The eigenvalues must come in conjugate pairs.
RouthHurwitz routhHurwitz(const std::vector<Complex>& eigenvalues);

/// How fast orbits near an equilibrium move, from its leading eigenvalues.
struct TimeScales {
    double eFolding = 0;          ///< The time in which the distance changes by the factor e; infinite if it does not.
    std::optional<double> period; ///< Of the leading complex pair.
    double factorPerTurn = 1;     ///< By which that pair's amplitude changes in one period.
};

/// The eigenvalues must be sorted by falling real part, and not be empty.
TimeScales timeScalesOf(const std::vector<Complex>& eigenvalues);

} // namespace phaselab
