#include "core/expr/cancellation.h"

namespace phaselab {
namespace {

/// The z of a node that is 1 − exp(z), exp(z) − 1 or log(1 + z).
std::optional<Node> smallPartOf(const Graph& graph, Node node) {
    const auto [op, operands, number] = graph[node];
    const Graph::Entry first = graph[operands[0]];
    const Graph::Entry second = graph[operands[1]];
    if (op == Op::Subtract && operands[0] == Graph::one && second.op == Op::Exp)
        return second.operands[0];
    if (op == Op::Subtract && operands[1] == Graph::one && first.op == Op::Exp)
        return first.operands[0];
    if (op == Op::Log && first.op == Op::Add && first.operands[0] == Graph::one)
        return first.operands[1];
    return std::nullopt;
}

/// Whether it is zero when one of its inputs is, or when several are that it sums.
bool mayVanishWithInputs(const Graph& graph, Node root) {
    std::unordered_map<Node, bool> vanishes;
    for (const Node part : graph.partsOf({&root, 1})) {
        const Op op = graph[part].op;
        const bool a = vanishes[graph[part].operands[0]];
        const bool b = vanishes[graph[part].operands[1]];
        const bool followsFirst = op == Op::Negate || op == Op::Divide || op == Op::Square || op == Op::Power;
        vanishes[part] =
            op == Op::Input || (op == Op::Multiply && (a || b)) || (op == Op::Add && a && b) || (followsFirst && a);
    }
    return vanishes[root];
}

Node rewritten(Graph& graph, Node node, Node z) {
    const Node two = graph.constant(2);
    if (graph[node].op == Op::Log) {
        // It is 2 asinh(z / (2 √(1 + z))).
        const Node root = graph.make(Op::Sqrt, graph.add(Graph::one, z));
        return graph.multiply(two, graph.make(Op::Asinh, graph.divide(z, graph.multiply(two, root))));
    }
    const Node excess =
        graph.multiply(graph.make(Op::Tanh, graph.divide(z, two)), graph.add(Graph::one, graph.make(Op::Exp, z)));
    return graph[node].operands[0] == Graph::one ? graph.negate(excess) : excess;
}

} // namespace

bool mayCancel(const Graph& graph) {
    for (std::size_t index = 0; index < graph.size(); ++index)
        if (smallPartOf(graph, static_cast<Node>(index)))
            return true;
    return false;
}

std::vector<Node> withoutCancellation(Graph& graph, std::span<const Node> roots) {
    std::unordered_map<Node, Node> image{{Graph::zero, Graph::zero}};
    for (const Node part : graph.partsOf(roots)) {
        const auto [op, operands, number] = graph[part];
        if (const auto z = smallPartOf(graph, part); z && mayVanishWithInputs(graph, *z))
            image[part] = rewritten(graph, part, image[*z]);
        else
            image[part] = operandCount(op) == 0
                              ? part
                              : graph.make(op, image[operands[0]], image[operands[1]], image[operands[2]]);
    }
    return mapped(roots, [&](Node root) { return image[root]; });
}

} // namespace phaselab
