#pragma once

#include "core/analysis/fit/misfit.h"

namespace phaselab {

struct FitSearch {
    FitPoint best;
    std::vector<State> origins; ///< Of the descents.
    std::size_t agreeing = 0;   ///< How many of them ended as low as the best.
};

/// Is told the share of the work that is done. Any thread may call it.
using OnProgress = std::function<void(double)>;

/// Screens points of a Sobol sequence round the present values, and descends from the most promising: some on all the
/// data, and some on ever more of it, which finds an oscillation's period. Later rounds look round the best so far.
/// Throws a Refusal if no orbit reaches the data's last time.
FitSearch searchForFit(const Predictor& predictor, const OnProgress& onProgress = {});

} // namespace phaselab
