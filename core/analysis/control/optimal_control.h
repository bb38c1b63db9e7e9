#pragma once

#include "core/analysis/control/schedule_descent.h"
#include "core/base/evidence.h"

namespace phaselab {

namespace limits {
constexpr std::size_t controls = 8;
} // namespace limits

struct OptimalControl {
    struct Arc {
        enum class Kind { Lower, Upper, Interior, Singular };

        Kind kind = Kind::Interior;
        Range times;
    };
    /// The best that can be done with only some of the controls. The others are at 0, or their bound nearest to it.
    struct Strategy {
        std::vector<bool> isOn;
        double cost = 0;
        bool isConverged = false;
    };

    double cost = 0; ///< Or the gain.
    State times;
    // A state for each time.
    std::vector<State> controls;
    std::vector<State> states;
    std::vector<State> adjoints;
    std::vector<State> uncontrolled; ///< Empty if that orbit cannot be followed.
    Box bounds;
    std::vector<std::vector<Arc>> arcs; ///< For each control.
    std::vector<Strategy> strategies;   ///< The best first.
    /// The integral of what the Hamiltonian could gain from the best controls at each time, as a share of the cost.
    double violation = 0;
    double error = 0; ///< The change in the cost at the last refinement.
    bool isConverged = false;
    bool isConvex = false;
    bool isFinished = false;
};

/// Direct single shooting on ever finer cells, from several guesses. A draft stays on the coarsest, and compares no
/// strategies. Throws a Refusal if no guess gives a finite cost, or the cost has no least value.
OptimalControl solveControl(const Model& model, const ParameterValues& values, const InitialValue& start,
                            Quality quality, const std::stop_token& stop,
                            const std::function<void(const OptimalControl&)>& onPartial = {});

} // namespace phaselab
