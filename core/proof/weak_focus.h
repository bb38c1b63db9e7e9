#pragma once

#include "core/proof/series.h"

namespace phaselab {

/// The first Lyapunov coefficient that is not 0.
struct LyapunovCoefficient {
    int number = 1;
    bool attracts = false;
};

/// For a plane field whose linear part has an imaginary pair, and which is known up to `order`.
/// Nothing if all the coefficients within that order vanish. Throws UnknownSign.
std::optional<LyapunovCoefficient> leadingLyapunovCoefficient(ExactGraph& exact, const std::vector<Series>& field,
                                                              int order);

} // namespace phaselab
