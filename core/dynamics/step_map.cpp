#include "core/dynamics/step_map.h"

#include "core/expr/derivative.h"

#include <cmath>

namespace phaselab {
namespace {

/// The variables in their sizes, then the tangent row by row, then the logarithm of the volume.
System variationalSystem(const System& system, const State& sizes) {
    const std::size_t size = system.dimension();
    System whole;
    Graph& graph = whole.graph;
    std::vector<Node> inputs;
    for (std::size_t i = 0; i < size; ++i)
        inputs.push_back(graph.multiply(graph.input(i), graph.constant(sizes[i])));
    inputs.push_back(graph.input(size + size * size + 1));
    whole.rates = graph.substitute(system.graph, system.rates, inputs);
    for (std::size_t i = 0; i < size; ++i)
        whole.rates[i] = graph.divide(whole.rates[i], graph.constant(sizes[i]));

    const std::vector<Node> slopes = jacobian(graph, whole.rates, size);
    Node trace = Graph::zero;
    for (std::size_t row = 0; row < size; ++row) {
        trace = graph.add(trace, slopes[row * size + row]);
        for (std::size_t column = 0; column < size; ++column) {
            Node& rate = whole.rates.emplace_back(Graph::zero);
            for (std::size_t k = 0; k < size; ++k)
                rate = graph.add(rate, graph.multiply(slopes[row * size + k], graph.input(size + k * size + column)));
        }
    }
    whole.rates.push_back(trace);
    return whole;
}

/// Every few of the orbit's own steps, and within those where they would shrink some direction beyond resolution.
std::vector<double> cutsOf(const System& system, const Trajectory& orbit, std::size_t most) {
    constexpr double mostDecay = 10;
    const std::size_t stride = std::max<std::size_t>(6, orbit.size() / most);
    const auto mostParts = static_cast<double>(std::max<std::size_t>(most * stride / orbit.size(), 1));
    Evaluator<double> slopes(system.jacobianTape());
    std::vector<double> cuts{orbit.time(0)};
    for (std::size_t node = 0; node + 1 < orbit.size(); node += stride) {
        const Range times{orbit.time(node), orbit.time(std::min(node + stride, orbit.size() - 1))};
        slopes.input(system.timeInput()) = times.low;
        const auto entries = slopes(orbit.state(node));
        double decay = 0;
        for (std::size_t i = 0; i < system.dimension(); ++i)
            decay += times.width() * std::abs(entries[i * system.dimension() + i]);
        const auto parts = static_cast<int>(std::fmin(1 + decay / mostDecay, mostParts));
        for (int part = 1; part <= parts && times.width() > 0; ++part)
            cuts.push_back(part == parts ? times.high : times.at(static_cast<double>(part) / parts));
    }
    return cuts;
}

} // namespace

// Each step starts from the orbit itself, so that all of them can be integrated side by side.
std::vector<StepMap::Step> StepMap::stepsAlong(const Trajectory& orbit, const State& sizes, std::size_t most,
                                               const std::stop_token& stop) const {
    const std::size_t size = system_.dimension();
    const std::vector<double> cuts = cutsOf(system_, orbit, most);
    std::vector<InitialValue> starts;
    for (std::size_t k = 0; k + 1 < cuts.size(); ++k) {
        State& start = starts.emplace_back(InitialValue{orbit.stateAt(cuts[k]), cuts[k], cuts[k + 1]}).state;
        start.resize(size + size * size + 1);
        for (std::size_t i = 0; i < size; ++i) {
            start[i] /= sizes[i];
            start[size + i * size + i] = 1;
        }
    }
    const IntegrationOptions options{.method = orbit.stiffFrom ? Method::Stiff : Method::Dopri5,
                                     .absoluteTolerance = 1e-11,
                                     .mostSteps = 5000,
                                     .keep = Keep::Ends};
    std::vector<Step> steps;
    for (const Trajectory& leg : integrate(variationalSystem(system_, sizes), starts, options, stop)) {
        if (leg.ending != Ending::Finished)
            return {};
        const State end = leg.endState();
        Step& step = steps.emplace_back(Step{leg.endTime() - leg.time(0), Matrix(size), end.back()});
        std::ranges::copy(std::span(end).subspan(size, size * size), step.tangent.entries().begin());
    }
    return steps;
}

} // namespace phaselab
