#pragma once

#include "core/numeric/interval.h"
#include "core/numeric/matrix.h"

#include <complex>

namespace phaselab {

using Complex = std::complex<double>;
using IntervalMatrix = SquareMatrix<Interval>;

/// The diagonal blocks of the block-triangular form: groups of variables that all reach each other.
/// Taking them apart keeps a tiny eigenvalue from drowning in the rounding error of a large one.
std::vector<std::vector<std::size_t>> diagonalBlocks(const IntervalMatrix& matrix);

/// Units for the variables, each a power of two, in which the rows and columns have like sizes.
std::vector<double> balancingScales(const Matrix& matrix);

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
