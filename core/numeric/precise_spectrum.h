#pragma once

#include "core/numeric/spectrum.h"

namespace phaselab {

/// Left and right eigenvectors are each other's inverse.
struct Eigensystem {
    std::vector<Complex> values;
    SquareMatrix<Complex> left;  ///< By rows.
    SquareMatrix<Complex> right; ///< By columns.
};

constexpr long preciseBits = 192;

/// Computed with that many bits and then rounded, so each eigenvalue keeps its digits however large the others are.
std::optional<Eigensystem> preciseEigensystem(const Matrix& matrix);

} // namespace phaselab
