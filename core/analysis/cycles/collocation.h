#pragma once

#include "core/analysis/cycles/loop.h"
#include "core/dynamics/flow.h"
#include "core/numeric/spectrum.h"

namespace phaselab {

/// A direction in the space of loops, as weights on the mesh points, the period's logarithm and the parameter.
struct LoopDirection {
    std::vector<State> atMesh; ///< May be empty.
    double logPeriod = 0;
    double parameter = 1;
};

/// Periodic orbits as boundary-value problems, by collocation at Radau points. Unlike Gauss points they damp stiff
/// directions, which keeps small multipliers small. The system's time input stands for the parameter.
class Collocation {
public:
    explicit Collocation(Flow system);

    /// Newton's method from the guess, moving only across the direction; by default the parameter stays.
    /// Returns the iterations that it took, or nothing if it failed.
    std::optional<int> correct(Loop& loop, const LoopDirection& direction = {}, int mostIterations = 10);

    /// The Floquet multipliers other than the trivial 1, largest first. Empty if they could not be computed.
    std::vector<Complex> multipliers(const Loop& loop);

    State rates(const State& point, double parameter);

private:
    struct Linearised;
    Linearised linearised(const Loop& loop, std::size_t interval);
    /// One step of Newton's method. Returns its size relative to the loop's.
    std::optional<double> improve(Loop& loop, const Loop& guess, const LoopDirection& phase,
                                  const LoopDirection& direction);

    std::size_t dimension_;
    Evaluator<double> derivatives_; ///< The rates, then each one's derivatives by the variables and the parameter.
};

} // namespace phaselab
