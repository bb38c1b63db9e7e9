#pragma once

#include "core/integrate/trajectory.h"

namespace phaselab {

struct ClosedOrbit {
    double period = 0;
    State means; ///< Of each variable over one period.
};

/// A return must come this near, as a fraction of each variable's swing. A spiral that changes by less per turn
/// cannot be told from a closed orbit; one that changes by more is never taken for one.
constexpr double closingTolerance = 1e-7;

/// The loop at the end of the orbit, if the orbit returns to its end twice at equal intervals.
/// The box gives the scale below which a variable counts as at rest.
std::optional<ClosedOrbit> closedEnd(const Trajectory& orbit, const Box& box);

/// The times of the orbit's last turn, if that ends within `tolerance` of its swing from where it began.
/// Of the last several returns it takes the first that is about as close as any. A swing far below a
/// variable's floor is rest.
std::optional<Range> lastTurn(const Trajectory& orbit, const State& floors, double tolerance);

} // namespace phaselab
