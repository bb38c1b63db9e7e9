#include "core/study/requests.h"

#include "core/analysis/memory/characteristic.h"
#include "core/analysis/recurrent/fixed_points.h"
#include "core/analysis/sampled_extent.h"
#include "core/base/mapped.h"
#include "core/dynamics/evolution.h"
#include "core/expr/dependence.h"
#include "core/model/compile.h"
#include "core/proof/stability.h"

namespace phaselab {

namespace {

void judgeWithMemory(Equilibria& found, const Instance& instance) {
    Lineariser lineariser(*instance.model);
    State inputs = inputValues(*instance.model, instance.values);
    for (std::vector<Equilibrium>* list : {&found.isolated, &found.outside})
        for (Equilibrium& one : *list) {
            std::ranges::copy(one.state, inputs.begin());
            one.linear = one.linear.eigenvalues.empty() ? Linearisation{.hasMemory = true}
                                                        : linearisationOf(lineariser.at(inputs));
        }
    for (Stretch& stretch : found.stretches)
        stretch.across = Stability::Undecided;
}

} // namespace

System Instance::compute(Solver& /*solver*/) const {
    return bindParameters(*model, values);
}

Census CensusRequest::compute(Solver& solver) const {
    const auto system = solver(instance);
    const bool orthant = populations ? *populations : arePopulations(*instance.model, *system);
    std::vector<State> starts = startsOf(*instance.model);
    starts.resize(std::min(starts.size(), mostStartsToSettle));
    std::ranges::copy(leads, std::back_inserter(starts));
    if (!offers<Flow>(*instance.model) && offers<SteadyStates>(*instance.model))
        return takeCensusOfZeros(Flow(*system), orthant, starts, {solver.quality()}, solver.stop());
    return offers<Flow>(*instance.model)
               ? takeCensus(*solver(As<Flow>{instance}), orthant, starts, solver.quality(), solver.stop())
               : Census{.populations = orthant, .units = naturalUnits(*system, starts)};
}

std::vector<State> LeadsRequest::compute(Solver& solver) const {
    const auto known = solver(census);
    std::vector<State> leads;
    for (Equilibrium& one : whereStartsSettle(*solver(As<Flow>{census.instance}), starts, known->units, solver.stop()))
        if (!known->holds(one.state))
            leads.push_back(std::move(one.state));
    return leads;
}

Extent ExtentRequest::compute(Solver& solver) const {
    const Model& model = *census.instance.model;
    const auto system = solver(census.instance);
    if (model.hasMemory() || model.isRandom())
        return chooseSampledExtent(model, census.instance.values, *solver.final()(census), solver.stop());
    const auto isGiven = [](const Variable& variable) { return variable.range.has_value(); };
    if (model.dimension() <= mostVariablesToSelect && !std::ranges::all_of(model.variables, isGiven))
        return chooseExtent(model, *system, *solver.final()(census), solver.stop());
    const bool orthant = census.populations ? *census.populations : arePopulations(model, *system);
    return chooseExtent(model, *system, {.populations = orthant, .units = naturalUnits(*system, startsOf(model))},
                        solver.stop());
}

std::optional<Selection> SelectionRequest::compute(Solver& solver) const {
    return selectEquilibrium(*solver(As<Flow>{instance}), start, populations, solver.quality(), solver.stop());
}

Equilibria EquilibriaRequest::compute(Solver& solver) const {
    // A map's fixed points are the equilibria of its increments.
    const bool isMap = instance.model->is<Iterated>();
    Flow system = isMap || instance.model->hasMemory() ? Flow(*solver(instance)) : *solver(As<Flow>{instance});
    Equilibria found = findEquilibria(system, box, solver.quality(), solver.stop(),
                                      *solver(CensusRequest{instance, populations, leads}));
    const Model& model = *instance.model;
    if (model.hasMemory()) {
        judgeWithMemory(found, instance);
        return found;
    }
    std::vector<Node> quantities = system.graph.substitute(
        model.scope.graph,
        mapped(model.quantities, [&](const std::string& key) { return model.scope.find(key)->node; }),
        boundInputs(system.graph, model, instance.values));
    const std::vector<bool> usesTime = nodesUsing(system.graph, system.timeInput(), system.timeInput());
    std::erase_if(quantities, [&](Node one) { return usesTime[indexOf(one)]; });
    proveStability(system, quantities, found, solver.quality(), solver.stop());
    if (isMap)
        judgeFixedPoints(found, *solver(instance), Recurrence(model, instance.values, {}, found.units.sizes),
                         solver(CensusRequest{instance, populations, leads})->populations);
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
    return solver(As<Evolution>{instance})->orbits(starts, used, solver.stop());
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
    const std::size_t steps = std::clamp<std::size_t>(
        numbersForAll / census.instance.model->dimension() / (starts.size() + 1), 2000, 200'000);
    return findFates(*solver(As<Flow>{census.instance}), starts, solver(census)->units, steps, solver.stop());
}

Convergence ConvergenceRequest::compute(Solver& solver) const {
    return measureConvergence(*solver(instance), start, scheme, solver.isDraft() ? 512 : 16384, solver.stop());
}

} // namespace phaselab
