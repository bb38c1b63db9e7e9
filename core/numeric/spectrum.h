#pragma once

#include "core/numeric/interval.h"
#include "core/numeric/matrix.h"

#include <complex>

namespace phaselab {

using Complex = std::complex<double>;
using IntervalMatrix = SquareMatrix<Interval>;

/// The midpoints, with zero for each entry that may be zero.
Matrix representative(const IntervalMatrix& matrix);

/// The eigenvalues of a matrix known only within intervals, by falling real part. A real or imaginary part that the
/// uncertainty cannot tell from zero is returned as exactly zero. Empty if the iteration fails.
std::vector<Complex> eigenvalues(const IntervalMatrix& matrix);

/// A vector v with matrix·v = value·v, scaled so that its largest component is 1.
std::vector<Complex> eigenvector(const Matrix& matrix, Complex value);

/// x with (shift − matrix)·x = rightSide. If that matrix is singular, one of the solutions.
std::vector<Complex> solveShifted(const Matrix& matrix, Complex shift, const std::vector<Complex>& rightSide);

/// The eigenvalues of a matrix that is known to rounding error.
std::vector<Complex> eigenvalues(const Matrix& matrix);

} // namespace phaselab
