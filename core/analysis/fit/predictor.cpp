#include "core/analysis/fit/predictor.h"

#include "core/dynamics/evolution.h"
#include "core/expr/derivative.h"
#include "core/integrate/switches.h"

#include <ranges>

namespace phaselab {
namespace {

double lastTimeOf(std::span<const Probe> probes) {
    return std::ranges::max(probes, {}, [](const Probe& probe) { return probe.times.high; }).times.high;
}

/// Calls `add` with a time and its weight: Gauss's three points on each step that the interval meets.
void overSteps(const Trajectory& orbit, Range times, const std::function<void(double, double)>& add) {
    const auto nodes = std::views::iota(std::size_t{0}, orbit.size());
    std::size_t node =
        std::ranges::partition_point(nodes, [&](std::size_t k) { return orbit.time(k) <= times.low; }) - nodes.begin();
    for (double from = times.low; node < orbit.size() && from < times.high; ++node) {
        const Range part{from, std::min(orbit.time(node), times.high)};
        for (const auto& [share, weight] :
             {std::pair{0.5 - std::sqrt(0.15), 5.0}, {0.5, 8.0}, {0.5 + std::sqrt(0.15), 5.0}})
            add(part.at(share), weight / 18 * part.width());
        from = part.high;
    }
}

} // namespace

std::vector<Probe> probesOf(const FitProblem& problem) {
    std::vector<Probe> probes;
    for (std::size_t column = 0; column < problem.observed.size(); ++column)
        for (const Observed::Row& row : problem.observed[column].rows)
            probes.push_back({column, row.times});
    return probes;
}

Predictor::Predictor(const FitProblem& asked, std::stop_token token)
    : problem(asked), stop(std::move(token)), inputs_(inputValues(*asked.model, asked.values)) {
    const Model& model = *problem.model;
    if (model.hasMemory() || model.is<Hybrid>())
        return;
    Carrier carrier = carrierOf(false);
    if (!model.is<Iterated>() && hasSwitches(carrier.system))
        return;
    plain_ = std::move(carrier);
    sensitive_ = carrierOf(true);
}

Predictor::Carrier Predictor::carrierOf(bool withSlopes) const {
    const Model& model = *problem.model;
    const std::size_t size = model.dimension();
    System system;
    Graph& graph = system.graph;
    Graph starting = problem.graph;
    std::vector<Node> start = problem.start;
    std::vector<Node> inputs = boundInputs(graph, model, problem.values);
    for (const Unknown& unknown : problem.unknowns)
        if (unknown.input > size) {
            inputs[unknown.input] = graph.input(start.size());
            start.push_back(starting.input(unknown.input));
        }
    const std::size_t carried = start.size();
    const auto moved = withSlopes ? std::span(problem.unknowns) : std::span<const Unknown>();
    inputs[size] = graph.input(carried + size * moved.size());
    const std::vector<Node> sides = graph.substitute(problem.graph, model.rightSides(), inputs);
    auto quantities = mapped(problem.observed, [&](const Observed& one) {
        return graph.substitute(problem.graph, {&one.quantity, 1}, inputs);
    });
    std::vector<Node> all = sides;
    while (all.size() < carried)
        all.push_back(model.is<Iterated>() ? graph.input(all.size()) : Graph::zero);
    for (const Unknown& unknown : moved) {
        std::vector<Node> direction;
        for (std::size_t i = 0; i < carried; ++i)
            direction.push_back(i < size                                  ? graph.input(all.size() + i)
                                : inputs[unknown.input] == graph.input(i) ? Graph::one
                                                                          : Graph::zero);
        std::ranges::copy(derivativesAlong(graph, sides, direction), std::back_inserter(all));
        for (std::vector<Node>& quantity : quantities)
            quantity.push_back(derivativesAlong(graph, std::array{quantity.front()}, direction).front());
        std::vector own(inputs_.size(), Graph::zero);
        own[unknown.input] = Graph::one;
        std::ranges::copy(derivativesAlong(starting, problem.start, own), std::back_inserter(start));
    }
    system.rates = all;
    system.next = model.is<Iterated>() ? all : std::vector<Node>();
    auto tapes = mapped(quantities, [&](const std::vector<Node>& roots) { return system.tapeOf(roots); });
    return {std::move(system), compileTape(starting, start, inputs_.size()), std::move(tapes)};
}

State Predictor::inputsAt(const State& trial) const {
    State inputs = inputs_;
    for (std::size_t k = 0; k < trial.size(); ++k)
        inputs[problem.unknowns[k].input] = trial[k];
    return inputs;
}

State Predictor::startAt(const State& trial) const {
    Evaluator<double> start(problem.graph, problem.start, inputs_.size());
    const auto values = start(inputsAt(trial));
    return {values.begin(), values.end()};
}

IntegrationOptions Predictor::optionsFor(Effort effort) const {
    const Model& model = *problem.model;
    // The fractional method is of low order, and a scheme takes the steps that it is told to.
    return {.method = model.method,
            .step = model.step.value_or(0),
            .relativeTolerance = model.is<Fractional>() ? std::pow(effort.tolerance, 0.7) : effort.tolerance,
            .mostSteps = model.step || model.is<Iterated>() ? Effort().mostSteps : effort.mostSteps};
}

Prediction Predictor::readOff(const Trajectory& orbit, std::span<Evaluator<double>> quantities,
                              std::span<const Probe> probes) const {
    if (orbit.ending != Ending::Finished)
        return {};
    Prediction found;
    State sums;
    for (const Probe& probe : probes) {
        Evaluator<double>& quantity = quantities[probe.column];
        sums.assign(quantity.tape().outputs.size(), 0);
        const auto add = [&](double time, double weight) {
            quantity.input(orbit.dimension()) = time;
            for (std::size_t k = 0; const double part : quantity(orbit.stateAt(time)))
                sums[k++] += weight * part;
        };
        const Observed::Kind kind = problem.observed[probe.column].kind;
        if (kind != Observed::Kind::Integral)
            add(probe.times.high, 1);
        else if (problem.model->is<Iterated>())
            for (long step = 0; step < std::lround(probe.times.width()); ++step)
                add(probe.times.low + static_cast<double>(step), 1);
        else
            overSteps(orbit, probe.times, add);
        if (kind == Observed::Kind::Increase)
            add(probe.times.low, -1);
        if (!std::isfinite(sums.front()))
            return {};
        found.values.push_back(sums.front());
        std::transform(sums.begin() + 1, sums.end(), std::back_inserter(found.slopes),
                       [](double slope) { return std::isfinite(slope) ? slope : 0; });
    }
    return found;
}

std::vector<Prediction> Predictor::carried(const Carrier& carrier, std::span<const State> trials,
                                           std::span<const Probe> probes, Effort effort) const {
    Evaluator<double> start(carrier.start);
    const std::vector<InitialValue> starts = mapped(trials, [&, last = lastTimeOf(probes)](const State& trial) {
        const auto values = start(inputsAt(trial));
        return InitialValue{{values.begin(), values.end()}, problem.firstTime, last};
    });
    auto quantities = mapped(carrier.quantities, [](const Tape& tape) { return Evaluator<double>(tape); });
    return mapped(problem.model->is<Iterated>() ? iterate(carrier.system, starts, optionsFor(effort), stop)
                                                : integrate(carrier.system, starts, optionsFor(effort), stop),
                  [&](const Trajectory& orbit) { return readOff(orbit, quantities, probes); });
}

Prediction Predictor::boundAnew(const State& trial, std::span<const Probe> probes, Effort effort) const {
    const Model& model = *problem.model;
    const State inputs = inputsAt(trial);
    if (!std::ranges::all_of(trial, [](double value) { return std::isfinite(value); }))
        return {};
    ParameterValues values = problem.values;
    for (const Unknown& unknown : problem.unknowns)
        if (unknown.input > model.dimension())
            values[model.parameters[unknown.input - model.dimension() - 1].key] = Rational(inputs[unknown.input]);
    auto quantities = mapped(problem.observed, [&](const Observed& one) {
        Evaluator<double> quantity(problem.graph, {&one.quantity, 1}, inputs.size());
        quantity(inputs);
        return quantity;
    });
    const InitialValue start{startAt(trial), problem.firstTime, lastTimeOf(probes)};
    return readOff(Evolution(model, values).orbits({&start, 1}, optionsFor(effort), stop).front(), quantities, probes);
}

std::vector<Prediction> Predictor::valuesAt(std::span<const State> trials, std::span<const Probe> probes,
                                            Effort effort) const {
    return plain_ ? carried(*plain_, trials, probes, effort)
                  : mapped(trials, [&](const State& trial) { return boundAnew(trial, probes, effort); });
}

Prediction Predictor::withSlopesAt(const State& trial, std::span<const Probe> probes, Effort effort) const {
    if (sensitive_)
        if (Prediction exact = carried(*sensitive_, {&trial, 1}, probes, effort).front(); !exact.values.empty())
            return exact;
    Prediction found = valuesAt({&trial, 1}, probes, effort).front();
    found.slopes.resize(found.values.size() * trial.size());
    for (std::size_t k = 0; k < trial.size() && !found.values.empty(); ++k) {
        const Unknown& unknown = problem.unknowns[k];
        const double size =
            unknown.limits.low >= 0 && trial[k] > 0 ? trial[k] : std::abs(trial[k]) + std::abs(unknown.usual);
        const double step = std::cbrt(optionsFor(effort).relativeTolerance) * size / 2;
        std::array beside{trial, trial};
        beside[0][k] = unknown.limits.clamped(trial[k] - step);
        beside[1][k] = unknown.limits.clamped(trial[k] + step);
        const std::vector<Prediction> ends = valuesAt(beside, probes, effort);
        for (std::size_t row = 0; row < std::min(ends[0].values.size(), ends[1].values.size()); ++row)
            found.slopes[row * trial.size() + k] =
                (ends[1].values[row] - ends[0].values[row]) / (beside[1][k] - beside[0][k]);
    }
    return found;
}

} // namespace phaselab
