#pragma once

#include "core/continuation/periodic/cycle_run.h"

namespace phaselab {

/// A whole branch of cycles, which may reach beyond the span.
struct TracedCycles {
    std::vector<BranchPoint> points;
    std::vector<CycleEvent> events;
    std::array<CycleEnd, 2> ends;
    int doublings = 0; ///< That led to it.

    /// Adds a run that went the other way from the first point.
    void prepend(CycleRun run);
    /// Whether it has such a cycle between two of its points.
    [[nodiscard]] bool holds(const BranchPoint& wanted, const Scales& scales) const;
    /// The Hopf point, doubling or branch point at which one of its ends has arrived, if that is among these.
    [[nodiscard]] const SpecialPoint* arrivalOf(std::size_t end, std::span<const SpecialPoint> known,
                                                const Scales& scales) const;
    /// Its stretches within the span, with the ends joined to their points.
    [[nodiscard]] std::vector<Branch> shownIn(Range span, std::span<const SpecialPoint> known,
                                              const Scales& scales) const;
};

/// Where a branch of cycles that begins at the point has its first cycle.
BranchPoint originAt(const SpecialPoint& point);

} // namespace phaselab
