#pragma once

#include "core/analysis/cycles/cycle.h"
#include "core/continuation/diagram.h"

#include <stop_token>

namespace phaselab {

/// Adds branches of cycles to a diagram, by pseudo-arclength continuation of their collocation, on a mesh that adapts
/// at every step. Doedel, Lecture Notes on Numerical Analysis of Nonlinear Equations.
class CycleTracer {
public:
    CycleTracer(Family& family, Diagram& diagram, const std::stop_token& stop);

    // Each does nothing if the diagram already has that branch.
    void traceFromHopf(const SpecialPoint& hopf);
    /// The cycle's loop must hold the parameter's value.
    void traceThrough(const Cycle& cycle);

private:
    /// Steps on from `current`, away from `previous`. Returns whether it came back to where it began.
    bool follow(Branch& branch, Cycle previous, Cycle current, double step);
    /// The cycle on the line through two others, at that fraction of the way, with the iterations that it took.
    std::optional<std::pair<Cycle, int>> solveAlong(const Cycle& from, const Cycle& to, double fraction);
    [[nodiscard]] LoopDirection directionOf(const Cycle& from, const Cycle& to) const;
    [[nodiscard]] double distance(const Cycle& from, const Cycle& to) const;
    [[nodiscard]] double parameterScaleAt(double value) const {
        return family_.scales().at(family_.dimension(), value);
    }
    void findSpecialPoints(Branch& branch, const Cycle& from, const Cycle& to);
    /// If the cycle has grown into a loop through equilibria, records that.
    bool hasBecomeHomoclinic(Branch& branch, const Cycle& from, const Cycle& to);
    /// Whether the cycles keep a multiplier of 1 as they grow tenfold, as round a centre.
    bool staysNeutral(Cycle previous, Cycle current);
    void endAtHopf(Branch& branch) const;
    void endAtEdge(Branch& branch, const Cycle& from, const Cycle& to);

    Family& family_;
    Diagram& diagram_;
    const std::stop_token& stop_;
    Range span_;
    CycleSolver solver_;
};

} // namespace phaselab
