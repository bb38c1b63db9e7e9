#include "core/analysis/equilibria/steady_branch.h"

#include "core/analysis/equilibria/equations.h"
#include "core/numeric/linear_algebra.h"

namespace phaselab {

State inputsAt(const Model& model, State state, const ParameterValues& values) {
    state.push_back(0);
    for (const Parameter& parameter : model.parameters)
        state.push_back(nearestDouble(valueOf(parameter, values)));
    return state;
}

SteadyBranch::SteadyBranch(Graph graph, std::vector<Node> rates, std::vector<std::size_t> unknowns,
                           std::size_t inputCount)
    : unknowns_(std::move(unknowns)), inputCount_(inputCount),
      evaluate_(tapeWithJacobian(graph, std::move(rates), inputCount)) {}

Matrix SteadyBranch::squarePartOf(std::span<const double> outputs) const {
    Matrix matrix(unknowns_.size());
    for (std::size_t row = 0; row < matrix.size(); ++row)
        for (std::size_t column = 0; column < matrix.size(); ++column)
            matrix(row, column) = outputs[matrix.size() + row * inputCount_ + unknowns_[column]];
    return matrix;
}

Matrix SteadyBranch::jacobianAt(const State& inputs) {
    return squarePartOf(evaluate_(inputs));
}

State SteadyBranch::tangentAt(const State& inputs, State change) {
    if (unknowns_.empty())
        return change;
    const auto outputs = evaluate_(inputs);
    State push(unknowns_.size());
    for (std::size_t row = 0; row < push.size(); ++row)
        for (std::size_t input = 0; input < inputCount_; ++input)
            push[row] -= change[input] == 0 ? 0 : outputs[push.size() + row * inputCount_ + input] * change[input];
    const State response = solve(squarePartOf(outputs), push).value_or(State(push.size()));
    for (std::size_t k = 0; k < push.size(); ++k)
        change[unknowns_[k]] = response[k];
    return change;
}

bool SteadyBranch::settle(State& inputs) {
    double largest = std::numeric_limits<double>::min();
    for (const std::size_t i : unknowns_)
        largest = std::max(largest, std::abs(inputs[i]));
    const State sizes = mapped(unknowns_, [&](std::size_t i) { return std::max(std::abs(inputs[i]), 1e-4 * largest); });
    for (double last = std::numeric_limits<double>::max(); last > 1e-10;) {
        const auto outputs = evaluate_(inputs);
        const auto rates = outputs.first(sizes.size());
        if (std::ranges::all_of(rates, [](double rate) { return rate == 0; }))
            return true;
        const auto step = solve(squarePartOf(outputs), rates);
        if (!step)
            return false;
        double stride = 0;
        for (std::size_t k = 0; k < sizes.size(); ++k) {
            inputs[unknowns_[k]] -= (*step)[k];
            stride += std::abs((*step)[k]) / sizes[k];
        }
        if (!(stride < 0.25 * std::exchange(last, stride)))
            return false;
    }
    return true;
}

std::optional<State> SteadyBranch::follow(State from, const State& to) {
    constexpr int mostTrials = 200;
    const State origin = from;
    double reached = 0;
    double stride = 1;
    for (int trial = 0; trial < mostTrials && reached < 1 && stride > 1e-9; ++trial) {
        const double next = std::min(reached + stride, 1.0);
        State inputs = to;
        for (std::size_t i = 0; i < inputs.size(); ++i)
            inputs[i] = std::lerp(origin[i], to[i], next);
        for (const std::size_t i : unknowns_)
            inputs[i] = from[i];
        // One that collapses has jumped to a branch that lacks it.
        const auto persists = [&](std::size_t i) { return origin[i] == 0 || inputs[i] / origin[i] > 1e-9; };
        const bool arrives = settle(inputs) && std::ranges::all_of(unknowns_, persists);
        stride *= arrives ? 2 : 0.25;
        if (arrives) {
            from = std::move(inputs);
            reached = next;
        }
    }
    return reached < 1 ? std::nullopt : std::optional(from);
}

} // namespace phaselab
