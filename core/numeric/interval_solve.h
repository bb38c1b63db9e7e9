#pragma once

#include "core/numeric/interval_box.h"
#include "core/numeric/spectrum.h"

#include <optional>

namespace phaselab {

/// Holds the solution of every system within the intervals, and so proves that none of the matrices is singular.
/// Rump, Acta Numerica 19 (2010), section 10.
std::optional<IntervalBox> enclosedSolution(const IntervalMatrix& matrix, const IntervalBox& rightSide);

IntervalMatrix productOf(const IntervalMatrix& left, const IntervalMatrix& right);
IntervalMatrix enclosing(const Matrix& matrix);

} // namespace phaselab
