#pragma once

#include "core/exchange/foreign_names.h"

namespace phaselab {

/// What another program must be told to follow an orbit, learnt by following it here.
struct Rehearsal {
    bool isStiff = false;
    bool hasSwitches = false;
    bool slides = false;
    /// When a pulse, a thin band or a brief condition acts that a step could pass over, in the orbit's order.
    std::vector<Range> pulses;
    State sizes; ///< For each variable, the least size at which its digits matter.
};

/// Throws a Refusal if no solver in double precision can follow the orbit.
Rehearsal rehearse(const ExportedOrbit& orbit);

} // namespace phaselab
