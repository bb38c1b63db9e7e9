#pragma once

#include "core/algebra/algebra.h"

namespace phaselab {

/// Square, by rows.
using FractionMatrix = std::vector<std::vector<Fraction>>;

FractionMatrix matrixOf(const std::vector<Fraction>& entries, std::size_t size);

/// By minors, which suits sparse matrices of letters.
Fraction determinant(Algebra& algebra, const FractionMatrix& matrix);

/// x with matrix·x = right, by Cramer's rule. Throws DivisionByZero if the matrix is singular.
std::vector<Fraction> solveLinear(Algebra& algebra, const FractionMatrix& matrix, const std::vector<Fraction>& right);

/// The characteristic polynomial's factors, each as a1 … an of λⁿ + a1 λⁿ⁻¹ + … + an. `spare` is a letter that the
/// matrix lacks.
std::vector<std::vector<Fraction>> characteristicFactors(Algebra& algebra, const FractionMatrix& matrix, Letter spare);

/// Δ1 … Δn−1 and an, which are all positive exactly if all roots have negative real parts.
std::vector<Fraction> hurwitzQuantities(Algebra& algebra, const std::vector<Fraction>& coefficients);

/// The same for roots inside the unit circle: Jury's conditions, by way of λ = (1 + w)/(1 − w).
std::vector<Fraction> juryQuantities(Algebra& algebra, const std::vector<Fraction>& coefficients);

} // namespace phaselab
