#include "core/model/system.h"

#include "core/expr/derivative.h"

namespace phaselab {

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

System bindParameters(const Model& model, const ParameterValues& values) {
    System system;
    std::vector<Node> roots = model.rates;
    system.events.assign(model.events().begin(), model.events().end());
    std::vector<Node*> ofEvents;
    for (Event& event : system.events) {
        if (event.margin)
            ofEvents.push_back(&*event.margin);
        for (Event::Jump& jump : event.jumps)
            ofEvents.push_back(&jump.value);
    }
    std::ranges::transform(ofEvents, std::back_inserter(roots), [](const Node* node) { return *node; });
    system.rates = system.graph.substitute(model.scope.graph, roots, boundInputs(system.graph, model, values));
    for (std::size_t k = 0; k < ofEvents.size(); ++k)
        *ofEvents[k] = system.rates[model.dimension() + k];
    system.rates.resize(model.dimension());
    return system;
}

const Rational& valueOf(const Parameter& parameter, const ParameterValues& values) {
    const auto given = values.find(parameter.key);
    return given == values.end() ? parameter.value : given->second;
}

} // namespace phaselab
