#include "core/proof/smoothness.h"

namespace phaselab {

std::vector<DomainCondition> conditionsFor(Graph& graph, std::span<const Node> roots, Regularity wanted) {
    std::vector<DomainCondition> conditions;
    const auto positive = [&](Node node) { conditions.push_back({node, false}); };
    const auto nonZero = [&](Node node) { conditions.push_back({node, true}); };
    for (const Node part : graph.partsOf(roots)) {
        const auto [op, operands, number] = graph[part];
        const auto [a, b, c] = operands;
        const std::optional<Rational> exponent = op == Op::Power ? graph.exactValue(b) : std::nullopt;
        const bool isWhole = exponent && isInteger(*exponent);
        const bool hasKink = op == Op::Abs || op == Op::Min || op == Op::Max;
        if (op == Op::Sqrt || op == Op::Log || (op == Op::Power && !isWhole))
            positive(a);
        else if (op == Op::Asin || op == Op::Acos || op == Op::Atanh)
            positive(graph.subtract(Graph::one, graph.make(Op::Square, a)));
        else if (lacksEnclosure(op))
            positive(Graph::zero);
        else if (op == Op::Acosh)
            positive(graph.subtract(a, Graph::one));
        else if (op == Op::Divide || (isWhole && *exponent < 0))
            nonZero(op == Op::Divide ? b : a);
        else if (op == Op::Tan)
            nonZero(graph.make(Op::Cos, a));
        else if (op == Op::Floor)
            nonZero(graph.make(Op::Sin, graph.multiply(graph.make(Op::Pi), a)));
        else if (op == Op::Sign || op == Op::Less || op == Op::LessOrEqual || (hasKink && wanted == Regularity::Smooth))
            nonZero(graph.subtract(a, b));
        else if (op == Op::Select && graph[a].op != Op::Less && graph[a].op != Op::LessOrEqual)
            nonZero(a);
    }
    return conditions;
}

} // namespace phaselab
