#pragma once

#include "core/numeric/spectrum.h"

#include <optional>

namespace phaselab {

/// How many eigenvalues are proved to have a real part of each sign, for every matrix within the intervals.
struct Inertia {
    std::size_t negative = 0;
    std::size_t positive = 0;

    bool operator==(const Inertia&) const = default;
};

/// Of the symmetric matrices within the intervals. Nothing unless every sign is settled.
std::optional<Inertia> symmetricInertia(const IntervalMatrix& matrix);

Inertia inertiaOf(const IntervalMatrix& matrix);

/// Whether it is proved that no matrix within the intervals is singular.
bool isRegular(IntervalMatrix matrix);

/// A symmetric P such that AᵀP + PA is about negative definite. If A is stable, that sum is −I.
/// Nothing if an eigenvalue lies on the imaginary axis.
std::optional<Matrix> lyapunovForm(const Matrix& matrix);

} // namespace phaselab
