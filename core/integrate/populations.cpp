#include "core/integrate/populations.h"

#include "core/expr/factors.h"

namespace phaselab {
namespace {

/// The expression's values on the face where one variable is 0, with the populations not negative.
Interval onFace(Evaluator<Interval>& expression, std::span<const SignRule> rules, std::size_t variable) {
    IntervalBox face(expression.tape().inputCount, Interval(-infinity, infinity));
    for (std::size_t i = 0; i < rules.size(); ++i)
        if (rules[i] != SignRule::Free)
            face[i].low = 0;
    face[variable] = Interval(0);
    return expression(face).front();
}

} // namespace

Populations findPopulations(System system, std::size_t otherInputs) {
    const std::size_t dimension = system.dimension();
    std::vector<SignRule> rules(dimension, SignRule::StaysPositive);
    std::vector<Node> growthRates(dimension);
    std::vector<std::pair<std::size_t, Evaluator<Interval>>> candidates;
    for (std::size_t i = 0; i < dimension; ++i) {
        if (const auto growth = quotientByInput(system.graph, system.rates[i], i)) {
            Evaluator<Interval> evaluate(system.graph, {&*growth, 1}, dimension + otherInputs);
            if (!onFace(evaluate, rules, i).isEmpty()) {
                rules[i] = SignRule::KeepsSign;
                growthRates[i] = *growth;
                continue;
            }
        }
        candidates.emplace_back(i, compileTape(system.graph, {&system.rates[i], 1}, dimension + otherInputs));
    }
    // Each variable that may turn negative casts doubt on the others, until none is left to strike out.
    const auto struckOut = [&](auto& candidate) {
        const Interval rate = onFace(candidate.second, rules, candidate.first);
        if (rate.isEmpty() || rate.low < 0)
            rules[candidate.first] = SignRule::Free;
        return rules[candidate.first] == SignRule::Free;
    };
    while (std::erase_if(candidates, struckOut) > 0) {
    }
    return {std::move(system), std::move(rules), std::move(growthRates)};
}

std::vector<Encoding> logEncodings(const Populations& populations, std::span<const double> state) {
    std::vector<Encoding> encodings(state.size(), Encoding::Plain);
    for (std::size_t i = 0; i < state.size(); ++i)
        if (populations.rules[i] == SignRule::KeepsSign && state[i] != 0)
            encodings[i] = state[i] > 0 ? Encoding::Log : Encoding::NegativeLog;
    return encodings;
}

System encodedSystem(const Populations& populations, std::span<const Encoding> encodings) {
    System encoded;
    Graph& graph = encoded.graph;
    std::vector<Node> rates = populations.system.rates;
    std::vector<Node> inputs;
    for (std::size_t i = 0; i <= encodings.size(); ++i) {
        inputs.push_back(graph.input(i));
        if (i == encodings.size() || encodings[i] == Encoding::Plain)
            continue;
        const Node size = graph.make(Op::Exp, inputs[i]);
        inputs[i] = encodings[i] == Encoding::Log ? size : graph.negate(size);
        rates[i] = populations.growthRates[i];
    }
    encoded.rates = graph.substitute(populations.system.graph, rates, inputs);
    return encoded;
}

} // namespace phaselab
