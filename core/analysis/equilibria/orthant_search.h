#pragma once

#include "core/analysis/equilibria/interval_newton.h"
#include "core/analysis/units.h"

#include <stop_token>

namespace phaselab {

/// The variables that are not zero on a face of the orthant, in rising order.
using Face = std::vector<std::size_t>;

/// The faces that orbits do not leave, and those on which a rate is undefined, smallest first.
std::vector<Face> invariantFaces(const Rates& system, const Units& units, std::size_t most);

/// Zeros of the rates of a face's variables, inside that face, each proved alone within it. The other variables are
/// held at `absent` times their sizes, and given as 0.
///
/// Newton's method runs from starts spread over many decades, on the logarithm of each rate's gains over its losses,
/// against the logarithms of the variables. That is nearly linear far from a zero, and the same in any units.
std::vector<Root> zerosOnFace(const Rates& system, const Face& face, const Units& units, std::size_t starts,
                              const std::stop_token& stop, double absent = 0);

} // namespace phaselab
