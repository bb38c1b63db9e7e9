#pragma once

#include "core/numeric/matrix.h"

#include <complex>
#include <optional>

namespace phaselab {

/// Nothing if the matrix is singular.
std::optional<std::vector<double>> solve(const Matrix& matrix, std::span<const double> rightSide);

// A complex matrix is given row by row.
std::complex<double> determinantOf(std::vector<std::complex<double>> matrix);
std::vector<std::complex<double>> solveComplex(std::vector<std::complex<double>> matrix,
                                               std::vector<std::complex<double>> rightSide);

/// 1 or −1, or 0 if the matrix is singular.
int determinantSign(const Matrix& matrix);

/// An invertible matrix that brings `matrix` as near the identity as its rank allows. Its rows beyond the rank
/// combine the rows of `matrix` to zero.
Matrix preconditioner(const Matrix& matrix);

/// The shortest x that minimises |matrix·x − rightSide|, ignoring directions weaker than `threshold` of the strongest.
/// Not a number if the matrix is not finite.
std::vector<double> leastSquares(const Matrix& matrix, std::span<const double> rightSide, double threshold);

/// An orthonormal basis of the directions that the matrix shrinks below `threshold` of its largest stretch.
/// Empty if the matrix is not finite.
std::vector<std::vector<double>> nullSpace(const Matrix& matrix, double threshold);

} // namespace phaselab
