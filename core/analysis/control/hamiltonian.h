#pragma once

#include "core/model/system.h"

namespace phaselab {

/// H = running cost + Σ λ·rate, with the adjoints λ as inputs after the model's own.
struct Hamiltonian {
    /// The model must have an objective.
    explicit Hamiltonian(const Model& posed);

    /// By one of the inputs.
    Node slopeOf(Node node, std::size_t input);
    /// Along the equations of the state and of the adjoints.
    Node rateOf(Node node);
    [[nodiscard]] bool holds(Node node, std::size_t input) const;
    /// Whether something that has kinks or jumps, which derivatives do not show, depends on the input.
    [[nodiscard]] bool hasKinkIn(std::size_t input) const;
    bool isLinearIn(std::size_t input) { return !hasKinkIn(input) && !holds(slopeOf(whole, input), input); }
    /// Whether the rates are linear and the cost is convex and at most quadratic, in the state and the controls
    /// together.
    bool isConvexAt(const ParameterValues& values);

    const Model& model;
    Graph graph;
    std::size_t firstAdjoint;
    std::vector<std::size_t> controls; ///< Their inputs.
    Node whole;
    std::vector<Node> adjointRates;
    std::vector<Node> finalAdjoints;
};

} // namespace phaselab
