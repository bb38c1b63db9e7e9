#pragma once

#include "core/proof/range_prover.h"

namespace phaselab {

enum class TrappedCycle {
    None,
    Plain,      ///< Every equilibrium in the region repels.
    BesideAxes, ///< So do all off the axes, and no orbit from there can come near those on them for ever.
};

/// Whether a periodic orbit lies in a plane region that no orbit leaves: the part of the prover's region where `inside`
/// is not positive. That part must not be empty, and the rates must be smooth.
TrappedCycle cycleInTrap(const Flow& system, RangeProver& prover, std::optional<Node> inside);

} // namespace phaselab
