#include "core/analysis/control/hamiltonian.h"

#include "core/expr/derivative.h"
#include "core/numeric/spectrum.h"

namespace phaselab {

Hamiltonian::Hamiltonian(const Model& posed)
    : model(posed), graph(posed.scope.graph), firstAdjoint(posed.scope.firstExtra),
      controls(
          mapped(posed.controls, [&](const Control& one) { return posed.inputOf(posed.parameters[one.parameter]); })),
      whole(posed.objective->running) {
    for (std::size_t i = 0; i < model.dimension(); ++i)
        whole = graph.add(whole, graph.multiply(graph.input(firstAdjoint + i), model.rates[i]));
    adjointRates =
        mapped(jacobian(graph, {&whole, 1}, model.dimension()), [&](Node slope) { return graph.negate(slope); });
    finalAdjoints = jacobian(graph, {&model.objective->terminal, 1}, model.dimension());
}

Node Hamiltonian::slopeOf(Node node, std::size_t input) {
    std::vector direction(input + 1, Graph::zero);
    direction.back() = Graph::one;
    return derivativesAlong(graph, {&node, 1}, direction).front();
}

Node Hamiltonian::rateOf(Node node) {
    std::vector<Node> direction = model.rates;
    direction.push_back(Graph::one);
    direction.resize(firstAdjoint, Graph::zero);
    direction.insert(direction.end(), adjointRates.begin(), adjointRates.end());
    return derivativesAlong(graph, {&node, 1}, direction).front();
}

bool Hamiltonian::holds(Node node, std::size_t input) const {
    return std::ranges::binary_search(graph.inputsOf({&node, 1}), input);
}

bool Hamiltonian::hasKinkIn(std::size_t input) const {
    return std::ranges::any_of(graph.partsOf(std::array{whole, model.objective->terminal}),
                               [&](Node part) { return isPiecewise(graph[part].op) && holds(part, input); });
}

bool Hamiltonian::isConvexAt(const ParameterValues& values) {
    std::vector<std::size_t> moving = controls;
    for (std::size_t i = 0; i < model.dimension(); ++i)
        moving.push_back(i);
    if (std::ranges::any_of(moving, [&](std::size_t input) { return hasKinkIn(input); }))
        return false;
    for (const Node cost : {whole, model.objective->terminal}) {
        std::vector<Node> bends;
        for (std::size_t k = 0; k < moving.size() * moving.size(); ++k)
            bends.push_back(slopeOf(slopeOf(cost, moving[k / moving.size()]), moving[k % moving.size()]));
        if (std::ranges::any_of(graph.inputsOf(bends), [&](std::size_t input) {
                return input <= model.dimension() || input >= firstAdjoint || std::ranges::count(controls, input) > 0;
            }))
            return false;
        Matrix hessian(moving.size());
        Evaluator<double> evaluate(graph, bends, firstAdjoint);
        std::ranges::copy(evaluate(inputValues(model, values)), hessian.entries().begin());
        if (std::ranges::any_of(eigenvalues(hessian), [&](Complex value) {
                return model.objective->maximises ? value.real() > 0 : value.real() < 0;
            }))
            return false;
    }
    return true;
}

} // namespace phaselab
