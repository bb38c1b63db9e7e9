#include "core/proof/flow/cycle_chart.h"

#include "core/expr/factors.h"

namespace phaselab {

CycleChart::CycleChart(const Cycle& cycle)
    : isBackward(std::ranges::all_of(cycle.multipliers, [](Complex multiplier) { return std::abs(multiplier) > 1; })) {
    for (std::size_t i = 0; const Range extent : cycle.extent()) {
        const double size = std::max(extent.width(), 1e-3 * std::abs(extent.high));
        encodings.push_back(cycle.encodings[i++] == Encoding::Log ? Encoding::Log : Encoding::Plain);
        units.push_back(size > 0 && encodings.back() == Encoding::Plain ? std::exp2(std::round(std::log2(size))) : 1);
    }
}

Flow CycleChart::flowOf(const Flow& flow) const {
    Graph source = flow.graph;
    std::vector<Node> rates = flow.rates;
    Rates charted;
    Graph& graph = charted.graph;
    std::vector<Node> inputs = graph.firstInputs(units.size() + 1);
    for (std::size_t i = 0; i < units.size(); ++i) {
        const bool isLogarithm = encodings[i] == Encoding::Log;
        inputs[i] = isLogarithm ? graph.make(Op::Exp, inputs[i]) : graph.multiply(graph.constant(units[i]), inputs[i]);
        const Node quotient = source.divide(rates[i], isLogarithm ? source.input(i) : source.constant(units[i]));
        rates[i] = isLogarithm ? quotientByInput(source, rates[i], i).value_or(quotient) : quotient;
        rates[i] = isBackward ? source.negate(rates[i]) : rates[i];
    }
    charted.rates = graph.substitute(source, rates, inputs);
    return Flow(std::move(charted));
}

State CycleChart::pointOf(State state) const {
    for (std::size_t i = 0; i < units.size(); ++i)
        state[i] = encodings[i] == Encoding::Plain ? state[i] / units[i]
                   : state[i] > 0                  ? std::log(state[i])
                                                   : notANumber;
    return state;
}

IntervalBox CycleChart::statesIn(IntervalBox box) const {
    for (std::size_t i = 0; i < units.size(); ++i)
        box[i] = encodings[i] == Encoding::Plain ? box[i] * Interval(units[i]) : exp(box[i]);
    return box;
}

} // namespace phaselab
