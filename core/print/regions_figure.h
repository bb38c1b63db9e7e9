#pragma once

#include "core/print/printed_figure.h"

namespace phaselab {

/// The figure of the textbooks: a map with numbered regions, over a small portrait of each. It may throw a Refusal.
PrintedFigure composeRegionsFigure(const Study& study, std::size_t view, Solver& solver);

} // namespace phaselab
