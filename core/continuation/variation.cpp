#include "core/continuation/variation.h"
#include "core/dynamics/capabilities.h"

namespace phaselab {

Flow withFreeParameters(const Model& model, const ParameterValues& values, const std::vector<Varied>& varied) {
    if (auto why = model.hasMemory() ? whyNot<SteadyStates>(model) : whyNot<Flow>(model))
        refuse(std::move(*why));
    Flow system;
    std::vector<Node> inputs = boundInputs(system.graph, model, values);
    for (std::size_t k = 0; k < varied.size(); ++k)
        inputs[model.inputOf(*model.findParameter(varied[k].key))] = system.graph.input(model.dimension() + k);
    system.rates = system.graph.substitute(model.scope.graph, model.rates, inputs);
    return system;
}

} // namespace phaselab
