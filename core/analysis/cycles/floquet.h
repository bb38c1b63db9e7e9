#pragma once

#include "core/analysis/cycles/condensation.h"
#include "core/numeric/spectrum.h"

namespace phaselab {

/// The Floquet multipliers of the loop that was last linearised, other than the trivial 1, for displacements in those
/// variables. The others must be absent from it. Empty if they could not be computed.
std::vector<Complex> floquetMultipliers(const Condensation& linearised, std::span<const std::size_t> variables);

} // namespace phaselab
