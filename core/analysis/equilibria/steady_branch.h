#pragma once

#include "core/model/system.h"
#include "core/numeric/matrix.h"

namespace phaselab {

/// A model's inputs as numbers: the state, the time 0, then the parameters.
State inputsAt(const Model& model, State state, const ParameterValues& values);

/// A regular zero of some rates, as a function of the other inputs. Each thread needs its own copy.
class SteadyBranch {
public:
    /// There is one unknown input for each rate.
    SteadyBranch(Graph graph, std::vector<Node> rates, std::vector<std::size_t> unknowns, std::size_t inputCount);

    /// By the unknowns.
    Matrix jacobianAt(const State& inputs);
    /// The change of the other inputs, with that of the unknowns which it causes. They stay where they are not
    /// determined.
    State tangentAt(const State& inputs, State change);
    /// `to`, with the unknowns that are reached from `from` in a straight line. Nothing past a fold, or where an
    /// unknown changes sign on the way.
    std::optional<State> follow(State from, const State& to);

private:
    [[nodiscard]] Matrix squarePartOf(std::span<const double> outputs) const;
    /// Newton's method, as long as it contracts quickly.
    bool settle(State& inputs);

    std::vector<std::size_t> unknowns_;
    std::size_t inputCount_;
    Evaluator<double> evaluate_; ///< The rates, then their derivatives by all inputs.
};

} // namespace phaselab
