#pragma once

#include "core/continuation/periodic/cycle_space.h"

#include <stop_token>

namespace phaselab {

/// A bifurcation on a branch of cycles.
struct CycleEvent {
    SpecialPoint point;
    Loop tangent; ///< Of that branch.
};

struct CycleEnd {
    enum class Kind {
        Settled, ///< At a limit or a loop, or joined to the other end.
        AtRest,  ///< The cycle shrinks to a Hopf point.
        Halved,  ///< Its two turns merge, at a doubling.
        InFace,  ///< Some populations vanish, at a branch point.
        Stuck,
        Spent, ///< More steps would go further.
    };

    Kind kind = Kind::Settled;
    std::optional<Cycle> beyond; ///< A guess at the branch that it meets.
};

/// A branch of cycles, followed one way.
struct CycleRun {
    std::vector<BranchPoint> points;
    std::vector<CycleEvent> events;
    CycleEnd end;
    bool closed = false;
};

struct RunLimits {
    Range reach; ///< Of the parameter. The survey's span lies within it.
    int steps = 0;
    std::span<const SpecialPoint> known; ///< A run ends at a fold, doubling or torus among these.
    std::stop_token stop;
    std::stop_token needless; ///< Another run has come the other way.
};

/// Pseudo-arclength continuation of the collocation, on a mesh that adapts at every step. The run may begin with the
/// point that the branch comes from. Doedel, Lecture Notes on Numerical Analysis of Nonlinear Equations.
CycleRun followCycles(CycleSpace& space, CycleRun begun, Station start, const RunLimits& limits);

/// Whether it lies on one branch alone, so that to meet it again is to retrace that.
bool marksOneBranch(const SpecialPoint& point);

/// Whether the cycle is unstable on both sides, or stable only as far as a fold that no picture could tell from it.
bool isSlight(const SpecialPoint& point, std::span<const CycleEvent> onItsBranch);

} // namespace phaselab
