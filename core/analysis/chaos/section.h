#pragma once

#include "core/expr/tape.h"
#include "core/integrate/trajectory.h"

// Each point of a section is the variables, then the time. The start itself is none.
namespace phaselab {

/// Where a formula in the variables and the time passes upward through 0.
std::vector<State> crossingsOf(const Trajectory& orbit, const Tape& formula);

/// At each whole multiple of the period, after any pulse.
std::vector<State> strobesOf(const Trajectory& orbit, double period);

/// The values of a variable at its local maxima, within the steps too.
State maximaOf(const Trajectory& orbit, std::size_t variable);

/// The least period of the values, or 0.
std::size_t periodOfReturns(const State& values, std::size_t longest, double tolerance);

} // namespace phaselab
