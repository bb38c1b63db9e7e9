#include "core/analysis/equilibria/factor_systems.h"

#include "core/expr/factors.h"

#include <set>

namespace phaselab {
namespace {

FactorSystem reduce(const Graph& source, const std::set<Node>& factors, const Scales& scales) {
    const Box& box = scales.box;
    std::vector<bool> onAxis(box.size());
    std::vector<Node> others;
    for (const Node factor : factors) {
        if (source[factor].op == Op::Input)
            onAxis[source[factor].number] = true;
        else
            others.push_back(factor);
    }
    Graph graph;
    std::vector<std::size_t> unknowns;
    std::vector<Node> inputs;

    for (std::size_t i = 0; i < box.size(); ++i) {
        inputs.push_back(onAxis[i] ? Graph::zero : graph.input(unknowns.size()));
        if (!onAxis[i])
            unknowns.push_back(i);
    }
    // Rates that share a factor give fewer equations than unknowns; 0 = 0 fills the gap.
    std::vector<Node> roots = graph.substitute(source, others, inputs);
    roots.resize(unknowns.size(), Graph::zero);
    auto [sides, floors] = scales.of(unknowns);
    Equations equations(graph, roots, std::move(sides), std::move(floors));
    std::erase(roots, Graph::zero);
    return {std::move(unknowns), box.size(), std::move(equations), std::move(graph), std::move(roots)};
}

} // namespace

bool FactorSystem::mayVanishIn(const IntervalBox& whole) {
    const IntervalBox reduced = mapped(unknowns, [&](std::size_t unknown) { return whole[unknown]; });
    return meet(embedded(reduced), whole) && allContainZero(equations.enclose(reduced));
}

std::vector<FactorSystem> factorSystems(Rates system, const Scales& scales, std::size_t most) {
    const IntervalBox intervals = toIntervals(scales.box);
    std::set<std::set<Node>> choices{{}};
    for (const Node rate : system.rates) {
        std::vector<Node> factors = vanishingFactors(system.graph, rate, intervals);
        if (choices.size() * factors.size() > most)
            factors = {rate};
        std::set<std::set<Node>> extended;
        for (const std::set<Node>& choice : choices) {
            // A factor already chosen settles this rate too.
            if (std::ranges::any_of(factors, [&](Node factor) { return choice.contains(factor); })) {
                extended.insert(choice);
                continue;
            }
            for (const Node factor : factors) {
                std::set<Node> longer = choice;
                longer.insert(factor);
                extended.insert(std::move(longer));
            }
        }
        choices = std::move(extended);
    }
    return mapped(choices, [&](const std::set<Node>& choice) { return reduce(system.graph, choice, scales); });
}

} // namespace phaselab
