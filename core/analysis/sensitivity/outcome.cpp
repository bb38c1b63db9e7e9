#include "core/analysis/sensitivity/outcome.h"

#include "core/analysis/threshold/reproduction.h"
#include "core/base/mapped.h"
#include "core/base/overloaded.h"
#include "core/base/parallel.h"
#include "core/integrate/integrate.h"

#include <boost/math/tools/minima.hpp>

#include <numeric>

namespace phaselab {
namespace {

using OfOrbit = Outcome::OfOrbit;

/// The model with its tried parameters as further variables that stay still, so that all trials share the lanes; and a
/// variable for each integral after those.
struct Carrier {
    System system;
    std::vector<Node> quantities; ///< For each part that is of an orbit. An integral's is its variable.
};

Carrier carrierOf(const Outcome& outcome, const std::vector<std::size_t>& tried) {
    const Model& model = *outcome.model;
    Carrier carrier{.quantities = std::vector(outcome.parts.size(), Graph::zero)};
    auto& [graph, rates] = static_cast<Rates&>(carrier.system);
    const auto integrals = std::ranges::count_if(outcome.parts, [](const Outcome::Part& part) {
        return std::holds_alternative<OfOrbit>(part) && std::get<OfOrbit>(part).kind == OfOrbit::Kind::Integral;
    });
    std::vector<Node> inputs = boundInputs(graph, model, outcome.values);
    inputs[model.dimension()] = graph.input(model.dimension() + tried.size() + integrals);
    for (std::size_t k = 0; k < tried.size(); ++k)
        inputs[model.inputOf(model.parameters[tried[k]])] = graph.input(model.dimension() + k);
    rates = graph.substitute(outcome.graph, model.rates, inputs);
    rates.resize(rates.size() + tried.size(), Graph::zero);
    for (std::size_t k = 0; k < outcome.parts.size(); ++k)
        if (const auto* part = std::get_if<OfOrbit>(&outcome.parts[k])) {
            carrier.quantities[k] = graph.substitute(outcome.graph, {&part->quantity, 1}, inputs).front();
            if (part->kind == OfOrbit::Kind::Integral)
                rates.push_back(std::exchange(carrier.quantities[k], graph.input(rates.size())));
        }
    return carrier;
}

/// Brent's method refines each step's end that is above both neighbours.
double peakOf(const Trajectory& orbit, const std::function<double(State, double)>& quantity) {
    State values(orbit.size());
    for (std::size_t node = 0; node < values.size(); ++node)
        values[node] = quantity(orbit.state(node), orbit.time(node));
    const auto [lowest, highest] = std::ranges::minmax(values);
    double peak = highest;
    for (std::size_t node = 0; node < values.size(); ++node) {
        const std::size_t before = std::max<std::size_t>(node, 1) - 1;
        const std::size_t after = std::min(node + 1, values.size() - 1);
        const bool isTop = (node == 0 || values[node] > values[before]) && values[node] >= values[after];
        if (!isTop || values[node] < std::lerp(lowest, highest, 0.8))
            continue;
        const auto depth = [&](double share) {
            const double time = std::lerp(orbit.time(before), orbit.time(after), share);
            return -quantity(orbit.stateAt(time), time);
        };
        peak = std::max(peak, -boost::math::tools::brent_find_minima(depth, 0.0, 1.0, 24).second);
    }
    return std::ranges::any_of(values, [](double value) { return std::isnan(value); }) ? notANumber : peak;
}

/// Works on some trials, each given as the outcome's inputs, and fills in the values of their parts.
class Batch {
public:
    Batch(const Outcome& outcome, std::span<State> trials)
        : outcome_(outcome), model_(*outcome.model), trials_(trials) {}

    void fill(std::size_t part, const Outcome::Threshold& threshold) {
        Reproduction reproduction(*threshold.next);
        const State present = inputsAt(model_, threshold.free, outcome_.values);
        for (State& trial : trials_)
            trial[present.size() + part] = reproduction.after(present, withParametersOf(trial, present));
    }

    void fill(std::size_t part, const Outcome::Coordinate& coordinate) {
        std::vector<std::size_t> variables = indices(model_.dimension());
        SteadyBranch branch(outcome_.graph, coordinate.rates, variables, model_.scope.firstExtra);
        const State present = inputsAt(model_, coordinate.equilibrium, outcome_.values);
        for (State& trial : trials_) {
            const auto there = branch.follow(present, withParametersOf(trial, present));
            trial[present.size() + part] = there ? (*there)[coordinate.variable] : notANumber;
        }
    }

    void fill(std::size_t part, const OfOrbit& wanted, const Carrier& carrier, const std::vector<Trajectory>& orbits) {
        Evaluator<double> evaluate(carrier.system.tapeOf({&carrier.quantities[part], 1}));
        const auto quantity = [&](State state, double time) {
            state.push_back(time);
            return evaluate(state).front();
        };
        for (std::size_t k = 0; k < orbits.size(); ++k)
            trials_[k][model_.scope.firstExtra + part] = orbits[k].ending != Ending::Finished ? notANumber
                                                         : wanted.kind == OfOrbit::Kind::Peak
                                                             ? peakOf(orbits[k], quantity)
                                                             : quantity(orbits[k].endState(), orbits[k].endTime());
    }

    [[nodiscard]] std::vector<InitialValue> startsIn(const Carrier& carrier,
                                                     const std::vector<std::size_t>& tried) const {
        Evaluator<double> start(outcome_.graph, outcome_.start, trials_.front().size());
        return mapped(trials_, [&](const State& trial) {
            const auto values = start(trial);
            State state(values.begin(), values.end());
            for (const std::size_t k : tried)
                state.push_back(trial[model_.inputOf(model_.parameters[k])]);
            state.resize(carrier.system.dimension());
            return InitialValue{state, outcome_.times.low, outcome_.times.high};
        });
    }

private:
    [[nodiscard]] State withParametersOf(const State& trial, State inputs) const {
        for (std::size_t input = model_.dimension(); input < inputs.size(); ++input)
            inputs[input] = trial[input];
        return inputs;
    }

    const Outcome& outcome_;
    const Model& model_;
    std::span<State> trials_;
};

} // namespace

State valuesOf(const Outcome& outcome, const Trials& trials, Precision precision, const std::stop_token& stop) {
    constexpr std::size_t batchSize = 128;
    const Model& model = *outcome.model;
    State present = inputsAt(model, State(model.dimension()), outcome.values);
    present.resize(present.size() + outcome.parts.size());
    const Carrier carrier = carrierOf(outcome, trials.parameters);
    const bool hasPeak = std::ranges::any_of(outcome.parts, [](const Outcome::Part& part) {
        return std::holds_alternative<OfOrbit>(part) && std::get<OfOrbit>(part).kind == OfOrbit::Kind::Peak;
    });
    const IntegrationOptions options{.relativeTolerance = precision.tolerance,
                                     .mostSteps = hasPeak ? std::min<std::size_t>(precision.mostSteps, 20'000)
                                                          : precision.mostSteps,
                                     .keep = hasPeak ? Keep::EveryStep : Keep::Ends};
    State values(trials.rows.size(), notANumber);
    forEachInParallel((values.size() + batchSize - 1) / batchSize, [&](std::size_t index) {
        if (stop.stop_requested())
            return;
        const std::size_t first = index * batchSize;
        std::vector inputs(std::min(batchSize, values.size() - first), present);
        for (std::size_t row = 0; row < inputs.size(); ++row)
            for (std::size_t k = 0; k < trials.parameters.size(); ++k)
                inputs[row][model.inputOf(model.parameters[trials.parameters[k]])] = trials.rows[first + row][k];
        Batch batch(outcome, inputs);
        std::vector<Trajectory> orbits;
        for (std::size_t part = 0; part < outcome.parts.size(); ++part)
            std::visit(Overloaded{[&](const OfOrbit& one) {
                                      if (orbits.empty())
                                          orbits = integrate(carrier.system, batch.startsIn(carrier, trials.parameters),
                                                             options, stop);
                                      batch.fill(part, one, carrier, orbits);
                                  },
                                  [&](const auto& one) { batch.fill(part, one); }},
                       outcome.parts[part]);
        Evaluator<double> formula(outcome.graph, {&outcome.formula, 1}, present.size());
        for (std::size_t row = 0; row < inputs.size(); ++row)
            if (const double value = formula(inputs[row]).front(); std::isfinite(value))
                values[first + row] = value;
    });
    return values;
}

} // namespace phaselab
