#pragma once

#include "core/integrate/trace.h"

namespace phaselab {

/// Finds the smooth pulses and steep fronts that a step has passed over between its stages.
///
/// Only some parts of a formula can be flat and then rise: an exponential, a sigmoid, a high power, a quotient by a
/// sum. Each such part has a remoteness, which falls as the part nears the place where it acts. A step is too long if
/// a remoteness is much lower inside it than at both ends.
class PulseGuard {
public:
    /// A remoteness is a logarithm, so a part that is e² times as strong inside a step as at its ends is hidden.
    static constexpr double hidingDepth = 2;

    /// The graph's inputs are the variables, the time, and `fixedInputs` more that no step changes.
    PulseGuard(const Graph& graph, std::span<const Node> rates, std::size_t fixedInputs = 0);

    [[nodiscard]] bool isNeeded() const { return !remotenesses_.empty(); }
    [[nodiscard]] const Graph& graph() const { return graph_; }
    [[nodiscard]] std::span<const Node> remotenesses() const { return remotenesses_; }
    /// A cheap test for lanes: its one output is zero if the step needs no closer look. Its inputs are the values and
    /// the slopes at the step's start, the same at its end, the time, the step, and the fixed inputs.
    [[nodiscard]] const Tape& screen() const { return screen_->tape(); }
    /// The fraction at which the step should have ended instead, so that the error estimate sees what lies there.
    std::optional<double> hiddenPlace(const StepCurve& step, std::span<const double> fixed = {});

private:
    bool passesScreen(const StepCurve& step, std::span<const double> fixed);

    Graph graph_;
    std::vector<Node> remotenesses_;
    std::optional<Evaluator<double>> screen_;
    std::vector<Trace> traces_; ///< Made when a step first fails the screen.
    IntervalBox fixed_;
};

} // namespace phaselab
