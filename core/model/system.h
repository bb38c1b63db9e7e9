#pragma once

#include "core/expr/tape.h"
#include "core/model/model.h"

namespace phaselab {

/// One expression for each variable. The graph's inputs are the variables, then time.
struct Rates {
    Graph graph;
    std::vector<Node> rates;

    [[nodiscard]] std::size_t dimension() const { return rates.size(); }
    [[nodiscard]] std::size_t timeInput() const { return rates.size(); }
    [[nodiscard]] Tape tapeOf(std::span<const Node> roots) const { return compileTape(graph, roots, dimension() + 1); }
    /// The Jacobian's entries, row by row.
    [[nodiscard]] Tape jacobianTape() const;
};

/// A model at given parameter values: x' = rates(x, t), between any events.
/// The values are put in exactly, so a term that they switch off is gone and an exponent is known to be 1/2.
struct System : Rates {
    std::vector<Event> events;
    std::vector<Node> next; ///< Of an iterated map, whose rates are next − x.

    /// The same with other inputs, in another graph.
    [[nodiscard]] System rebuiltIn(Graph target, std::span<const Node> inputs) const;
};

/// What each of the model's inputs becomes in `graph`. A parameter without a value keeps that of the text.
std::vector<Node> boundInputs(Graph& graph, const Model& model, const ParameterValues& values);

/// The model with those inputs, which are nodes of `graph`.
System bindInputs(const Model& model, Graph graph, std::span<const Node> inputs);

System bindParameters(const Model& model, const ParameterValues& values);

/// A number for each of the inputs of the model's graph, up to so many extra ones. All but the parameters are 0.
State inputValues(const Model& model, const ParameterValues& values, std::size_t extras = 0);

/// The value in force: that of `values`, else that of the text.
const Rational& valueOf(const Parameter& parameter, const ParameterValues& values);

} // namespace phaselab
