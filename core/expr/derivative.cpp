#include "core/expr/derivative.h"

namespace phaselab {
namespace {

/// The chain rule at one node, given the derivatives of its operands.
Node chainRule(Graph& graph, Node node, std::array<Node, 3> slopes) {
    const auto [a, b, c] = graph[node].operands;
    const auto [da, db, dc] = slopes;
    const Node one = Graph::one;
    const auto squared = [&](Node of) { return graph.make(Op::Square, of); };
    const auto times = [&, inner = da](Node outer) { return graph.multiply(outer, inner); };
    const auto over = [&, inner = da](Node divisor) { return graph.divide(inner, divisor); };
    const auto overRootOf = [&](Node radicand) { return over(graph.make(Op::Sqrt, radicand)); };
    const auto bell = [&, x = a] {
        return graph.divide(graph.multiply(graph.constant(2), graph.make(Op::Exp, graph.negate(squared(x)))),
                            graph.make(Op::Sqrt, graph.make(Op::Pi)));
    };
    const auto ofOrder = [&, order = a, x = b](int step) {
        return graph.make(graph[node].op, graph.add(order, graph.constant(step)), x);
    };
    switch (graph[node].op) {
    case Op::Constant:
    case Op::Pi:
    case Op::Input:
    case Op::Sign:
    case Op::Floor:
    case Op::Less:
    case Op::LessOrEqual: return Graph::zero;
    case Op::Negate: return graph.negate(da);
    case Op::Square: return times(graph.multiply(graph.constant(2), a));
    case Op::Sqrt: return over(graph.multiply(graph.constant(2), node));
    case Op::Exp: return times(node);
    case Op::Log: return over(a);
    case Op::Sin: return times(graph.make(Op::Cos, a));
    case Op::Cos: return graph.negate(times(graph.make(Op::Sin, a)));
    case Op::Tan: return times(graph.add(one, squared(node)));
    case Op::Asin: return overRootOf(graph.subtract(one, squared(a)));
    case Op::Acos: return graph.negate(overRootOf(graph.subtract(one, squared(a))));
    case Op::Atan: return over(graph.add(one, squared(a)));
    case Op::Sinh: return times(graph.make(Op::Cosh, a));
    case Op::Cosh: return times(graph.make(Op::Sinh, a));
    case Op::Tanh: return over(squared(graph.make(Op::Cosh, a)));
    case Op::Asinh: return overRootOf(graph.add(squared(a), one));
    case Op::Acosh: return overRootOf(graph.subtract(squared(a), one));
    case Op::Atanh: return over(graph.subtract(one, squared(a)));
    case Op::Erf: return times(bell());
    case Op::Erfc: return graph.negate(times(bell()));
    case Op::BesselJ:
    case Op::BesselY:
        return graph.multiply(graph.divide(graph.subtract(ofOrder(-1), ofOrder(1)), graph.constant(2)), db);
    case Op::BesselI: return graph.multiply(graph.divide(graph.add(ofOrder(-1), ofOrder(1)), graph.constant(2)), db);
    case Op::LogGammaDerivative: return graph.multiply(ofOrder(1), db);
    case Op::Abs: return graph.make(Op::Select, graph.make(Op::Less, a, Graph::zero), graph.negate(da), da);
    case Op::Add: return graph.add(da, db);
    case Op::Subtract: return graph.subtract(da, db);
    case Op::Multiply: return graph.add(times(b), graph.multiply(a, db));
    case Op::Divide: return graph.divide(graph.subtract(da, graph.multiply(node, db)), b);
    case Op::Power: {
        const Node byBase = times(graph.multiply(b, graph.make(Op::Power, a, graph.subtract(b, one))));
        return graph.add(byBase, graph.multiply(graph.multiply(node, graph.make(Op::Log, a)), db));
    }
    case Op::Min: return graph.make(Op::Select, graph.make(Op::Less, a, b), da, db);
    case Op::Max: return graph.make(Op::Select, graph.make(Op::Less, a, b), db, da);
    case Op::Select: return graph.make(Op::Select, a, db, dc);
    }
    return Graph::zero;
}

std::vector<Node> derivativesOver(Graph& graph, std::span<const Node> parts, std::span<const Node> roots,
                                  std::span<const Node> direction) {
    std::vector<Node> slope(parts.empty() ? 0 : indexOf(parts.back()) + 1, Graph::zero);
    for (const Node part : parts) {
        const auto [op, operands, number] = graph[part];
        const std::array slopes{slope[indexOf(operands[0])], slope[indexOf(operands[1])], slope[indexOf(operands[2])]};
        if (op == Op::Input && number < direction.size())
            slope[indexOf(part)] = direction[number];
        else if (slopes != std::array<Node, 3>{})
            slope[indexOf(part)] = chainRule(graph, part, slopes);
    }
    return mapped(roots, [&](Node root) { return slope[indexOf(root)]; });
}

} // namespace

std::vector<Node> derivativesAlong(Graph& graph, std::span<const Node> roots, std::span<const Node> direction) {
    return derivativesOver(graph, graph.partsOf(roots), roots, direction);
}

std::vector<std::vector<Node>> derivativesAlongEach(Graph& graph, std::span<const Node> roots,
                                                    std::span<const std::vector<Node>> directions) {
    const std::vector<Node> parts = graph.partsOf(roots);
    return mapped(directions,
                  [&](const std::vector<Node>& direction) { return derivativesOver(graph, parts, roots, direction); });
}

std::vector<Node> jacobian(Graph& graph, std::span<const Node> roots, std::size_t inputs) {
    const std::vector<Node> parts = graph.partsOf(roots);
    std::vector<Node> entries(roots.size() * inputs);
    for (std::size_t column = 0; column < inputs; ++column) {
        std::vector<Node> direction(inputs, Graph::zero);
        direction[column] = Graph::one;
        const std::vector<Node> slopes = derivativesOver(graph, parts, roots, direction);
        for (std::size_t row = 0; row < roots.size(); ++row)
            entries[row * inputs + column] = slopes[row];
    }
    return entries;
}

} // namespace phaselab
