#include "core/model/system.h"

#include "core/expr/derivative.h"

namespace phaselab {
namespace {

/// The system's nodes are still those of `source`, and are brought into its own graph.
System rebuilt(System system, const Graph& source, std::span<const Node> inputs) {
    std::vector<Node*> places;
    for (std::vector<Node>* nodes : {&system.rates, &system.next})
        for (Node& node : *nodes)
            places.push_back(&node);
    for (Event& event : system.events) {
        for (std::optional<Node>* node : {&event.margin, &event.period})
            if (*node)
                places.push_back(&**node);
        for (Event::Jump& jump : event.jumps)
            places.push_back(&jump.value);
    }
    const std::vector<Node> moved =
        system.graph.substitute(source, mapped(places, [](const Node* node) { return *node; }), inputs);
    for (std::size_t k = 0; k < places.size(); ++k)
        *places[k] = moved[k];
    return system;
}

} // namespace

Tape Rates::jacobianTape() const {
    Rates extended = *this;
    return extended.tapeOf(jacobian(extended.graph, rates, dimension()));
}

std::vector<Node> boundInputs(Graph& graph, const Model& model, const ParameterValues& values) {
    std::vector<Node> inputs;
    for (std::size_t i = 0; i <= model.dimension(); ++i)
        inputs.push_back(graph.input(i));
    for (const Parameter& parameter : model.parameters) {
        const auto given = values.find(parameter.key);
        inputs.push_back(given != values.end() ? graph.constant(given->second)
                                               : graph.substitute(model.scope.graph, {&parameter.written, 1}, {})[0]);
    }
    return inputs;
}

System System::rebuiltIn(Graph target, std::span<const Node> inputs) const {
    return rebuilt({{std::move(target), rates}, events, next}, graph, inputs);
}

System bindInputs(const Model& model, Graph graph, std::span<const Node> inputs) {
    return rebuilt({{std::move(graph), model.rates},
                    {model.events().begin(), model.events().end()},
                    model.is<Iterated>() ? model.rightSides() : std::vector<Node>()},
                   model.scope.graph, inputs);
}

System bindParameters(const Model& model, const ParameterValues& values) {
    Graph graph;
    const std::vector<Node> inputs = boundInputs(graph, model, values);
    return bindInputs(model, std::move(graph), inputs);
}

State inputValues(const Model& model, const ParameterValues& values, std::size_t extras) {
    State inputs(model.scope.firstExtra + extras);
    for (const Parameter& parameter : model.parameters)
        inputs[model.inputOf(parameter)] = nearestDouble(valueOf(parameter, values));
    return inputs;
}

const Rational& valueOf(const Parameter& parameter, const ParameterValues& values) {
    const auto given = values.find(parameter.key);
    return given == values.end() ? parameter.value : given->second;
}

} // namespace phaselab
