#pragma once

#include "core/algebra/algebra.h"

namespace phaselab {

/// The quantity, divided or multiplied by those of `positives` that make it shorter, so its sign is the same.
/// A product of numbers a + b√D has that form again, and so no polynomial factor shows what it was made of.
Fraction withoutPositiveFactors(Algebra& algebra, Fraction quantity, const std::vector<Fraction>& positives);

} // namespace phaselab
