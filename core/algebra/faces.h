#pragma once

#include "core/algebra/elimination.h"

namespace phaselab {

/// Completes unfinished solutions of `rates` = 0 on the invariant faces of the orthant, where some variables are 0 and
/// stay so. Each face is a smaller system, which may be solved when the whole is too hard. Rate i is that of letter i.
void addSolutionsOnFaces(Algebra& algebra, const std::vector<Fraction>& rates, Solutions& solutions);

} // namespace phaselab
