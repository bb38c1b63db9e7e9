#pragma once

#include "core/analysis/control/hamiltonian.h"
#include "core/integrate/options.h"

namespace phaselab {

/// Controls that are constant on equal cells of the time.
struct Schedule {
    std::vector<State> cells; ///< The controls in each.
    std::size_t steps = 0;    ///< Of the integration: a multiple of the cells.
    double cost = infinity;   ///< To be made least, so the opposite of a gain.
};

/// The cost of a schedule by the classical Runge–Kutta scheme, with the exact gradient of that by its discrete adjoint
/// (Hager, Numer. Math. 87, 2000). Each thread needs its own copy.
class Transcription {
public:
    Transcription(const Model& model, const ParameterValues& values, InitialValue first);

    /// Infinite if the orbit is. It fills `states`.
    double costOf(const Schedule& schedule);
    /// For the schedule that `costOf` was last given. It fills `adjoints`.
    std::vector<State> gradientOf(const Schedule& schedule);
    /// With the sign of the cost.
    double hamiltonianAt(const State& state, double time, const State& controls, const State& adjoint);
    double runningCostAt(const State& state, double time, const State& controls);
    double finalCostAt(const State& state);

    InitialValue start;
    double sign;                 ///< −1 for a gain.
    double gross = 0;            ///< The last cost, with all its parts counted as positive.
    std::vector<State> states;   ///< At the ends of the cells.
    std::vector<State> adjoints; ///< Likewise, for the cost with its sign.

private:
    void setControls(const State& controls);

    std::size_t size_;
    // Their inputs are the variables, the time and the controls; then the adjoints and the running cost's weight.
    Evaluator<double> rates_;    ///< Then the running cost.
    Evaluator<double> backward_; ///< H by the variables, the time and the controls.
    Evaluator<double> terminal_; ///< Then its gradient.
    State stages_;
};

} // namespace phaselab
