#pragma once

#include "core/analysis/cycles/cyclic_system.h"
#include "core/dynamics/flow.h"
#include "core/numeric/spectrum.h"

namespace phaselab {

/// The two forms that Newton's method keeps at their values on the guess. By default the parameters stay.
struct LoopConditions {
    LoopForm first{.parameters = {1, 0}};
    LoopForm second{.parameters = {0, 1}};
};

/// Periodic orbits as boundary-value problems. The two inputs after the system's variables are the parameters.
class Collocation {
public:
    explicit Collocation(Flow system);

    /// Newton's method from the guess. Returns the iterations that it took, or nothing if it failed.
    std::optional<int> correct(Loop& loop, const LoopConditions& conditions = {}, int mostIterations = 10);
    /// After a correction: the way along the solutions on which the conditions' forms grow at these rates.
    [[nodiscard]] Loop tangent(const Loop& corrected, double first, double second) const;
    /// After a correction: a sign that stays the same along a branch, but for where another crosses it.
    [[nodiscard]] int orientation(const Loop& corrected) const;
    /// Where the conditions do not fix the solution, as at a branch point: the way that they leave open.
    Loop openDirection(const Loop& loop, const LoopConditions& conditions);

    /// If absent populations have the multiplier 1: their logarithms when rare, at their greatest 0. The others have
    /// −∞.
    std::optional<Loop> invaders(const Loop& loop);

    /// The Floquet multipliers other than the trivial 1, largest first. Empty if they could not be computed.
    std::vector<Complex> multipliers(const Loop& loop);
    /// One that also resolves the growth of nearby orbits, along a canard or beside a saddle.
    std::vector<double> adaptedMesh(const Loop& loop, double fineness);

private:
    /// `constant` multiplies the last column of the transfers that were factored, and `residual` the equations' own.
    [[nodiscard]] Loop solved(const Loop& like, const std::array<double, CyclicSystem::formCount>& values,
                              double constant, double residual) const;

    std::size_t dimension_;
    Condensation condensation_;
    CyclicSystem cyclic_;
};

} // namespace phaselab
