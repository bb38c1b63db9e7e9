#include "core/study/requests.h"

#include "core/base/mapped.h"
#include "core/integrate/integrate.h"
#include "core/model/compile.h"
#include "core/proof/stability.h"

namespace phaselab {

System Instance::compute(Solver& /*solver*/) const {
    return bindParameters(*model, values);
}

Extent ExtentRequest::compute(Solver& solver) const {
    return chooseExtent(*instance.model, instance.values, solver.stop());
}

Equilibria EquilibriaRequest::compute(Solver& solver) const {
    System system = *solver(instance);
    Equilibria found = findEquilibria(system, box, solver.quality(), solver.stop());
    const Model& model = *instance.model;
    std::vector<Node> quantities = system.graph.substitute(
        model.scope.graph,
        mapped(model.quantities, [&](const std::string& key) { return model.scope.find(key)->node; }),
        boundInputs(system.graph, model, instance.values));
    std::erase_if(quantities, [&](Node one) {
        return std::ranges::count(system.graph.inputsOf({&one, 1}), system.timeInput()) > 0;
    });
    proveStability(system, quantities, found, solver.quality(), solver.stop());
    return found;
}

std::vector<Trajectory> OrbitsRequest::compute(Solver& solver) const {
    // In a crowd no eye follows one orbit to the pixel.
    const double draftTolerance = 2e-6 * std::clamp(static_cast<double>(starts.size()) / 20, 1.0, 15.0);
    constexpr std::size_t draftSteps = 4000;
    IntegrationOptions used = options;
    if (solver.isDraft()) {
        used.relativeTolerance = std::max(used.relativeTolerance, draftTolerance);
        used.absoluteTolerance *= used.relativeTolerance / options.relativeTolerance;
        used.mostSteps = std::min(used.mostSteps, hasFixedStep(used.method) ? 3 * draftSteps : draftSteps);
    }
    return integrate(*solver(instance), starts, used, solver.stop());
}

std::size_t OrbitsRequest::bytesOf(const Answer& orbits) {
    std::size_t bytes = 0;
    for (const Trajectory& orbit : orbits)
        bytes += orbit.bytes();
    return bytes;
}

ZeroCurves NullclineRequest::compute(Solver& solver) const {
    const auto system = solver(instance);
    Graph graph;
    const Node rate = chart.restricted(graph, system->graph, {&system->rates[variable], 1}).front();
    return findZeroCurves(std::move(graph), rate, window, solver.quality());
}

Expected<Formula> FormulaRequest::compute(Solver& /*solver*/) const {
    Scope scope = instance.model->scope;
    return compileExpression(scope, text).map([&](Node root) {
        Formula formula{.inputCount = scope.timeInput + 1};
        formula.root = formula.graph.substitute(scope.graph, {&root, 1},
                                                boundInputs(formula.graph, *instance.model, instance.values))[0];
        return formula;
    });
}

std::vector<ZeroCurves> levelCurvesOf(const Formula& formula, const Chart& chart, const Rectangle& window,
                                      const std::vector<double>& levels, Quality quality) {
    Graph graph;
    const Node root = chart.restricted(graph, formula.graph, {&formula.root, 1}).front();
    return mapped(levels, [&](double level) {
        const Node difference = graph.subtract(root, graph.constant(decimalOf(level)));
        return findZeroCurves(graph, difference, window, quality);
    });
}

std::vector<ZeroCurves> LevelsRequest::compute(Solver& solver) const {
    return levelCurvesOf(**solver(formula), chart, window, levels, solver.quality());
}

std::vector<Fate> FatesRequest::compute(Solver& solver) const {
    constexpr std::size_t numbersForAll = 2'400'000;
    const std::size_t steps = std::clamp<std::size_t>(numbersForAll / box.size() / (starts.size() + 1), 2000, 200'000);
    return findFates(*solver(instance), starts, box, duration, steps, solver.stop());
}

Convergence ConvergenceRequest::compute(Solver& solver) const {
    return measureConvergence(*solver(instance), start, scheme, solver.isDraft() ? 512 : 16384, solver.stop());
}

} // namespace phaselab
