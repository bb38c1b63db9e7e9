#pragma once

#include "core/analysis/control/transcription.h"

#include <stop_token>

namespace phaselab {

/// What the optimiser needs to know of one control.
struct ControlRoom {
    Range bounds{-infinity, infinity}; ///< They coincide for one that is switched off.
    double size = 1;
    bool isLinear = false; ///< In the Hamiltonian.
};

struct DescentGround {
    std::vector<ControlRoom> rooms;
    double stake = 1;    ///< By how much the controls can change the cost.
    double discount = 0; ///< The rate at which the running cost fades.
    std::stop_token stop;
};

/// Lowers the schedule's cost by NLopt's L-BFGS, with at most so many evaluations.
void descend(Schedule& schedule, Transcription& transcription, const DescentGround& ground, int evaluations);

} // namespace phaselab
