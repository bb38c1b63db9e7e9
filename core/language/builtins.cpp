#include "core/language/builtins.h"

namespace phaselab {
namespace {

using Arguments = std::span<const Node>;

template <Op Operation>
Node unary(Graph& graph, Arguments of) {
    return graph.make(Operation, of[0]);
}

template <Op Operation>
Node chained(Graph& graph, Arguments of) {
    return std::accumulate(of.begin() + 1, of.end(), of[0],
                           [&](Node a, Node b) { return graph.make(Operation, a, b); });
}

template <Op Operation>
Node reciprocal(Graph& graph, Arguments of) {
    return graph.divide(Graph::one, graph.make(Operation, of[0]));
}

template <Op Above, Op Below>
Node ratio(Graph& graph, Arguments of) {
    return graph.divide(graph.make(Above, of[0]), graph.make(Below, of[0]));
}

Node decimalLogarithm(Graph& graph, Arguments of) {
    return graph.divide(graph.make(Op::Log, of[0]), graph.make(Op::Log, graph.constant(10)));
}

Node ceiling(Graph& graph, Arguments of) {
    return graph.negate(graph.make(Op::Floor, graph.negate(of[0])));
}

Node modulo(Graph& graph, Arguments of) {
    return graph.subtract(of[0], graph.multiply(of[1], graph.make(Op::Floor, graph.divide(of[0], of[1]))));
}

Node heaviside(Graph& graph, Arguments of) {
    return graph.make(Op::LessOrEqual, Graph::zero, of[0]);
}

Node choice(Graph& graph, Arguments of) {
    return graph.make(Op::Select, of[0], of[1], of[2]);
}

/// Of y and x. The quotient is always the one that stays small, so the derivative is right on both axes.
Node angle(Graph& graph, Arguments of) {
    const Node y = of[0];
    const Node x = of[1];
    const Node pi = graph.make(Op::Pi);
    const auto ifNegative = [&](Node one, Node then, Node otherwise) {
        return graph.make(Op::Select, graph.make(Op::Less, one, Graph::zero), then, otherwise);
    };
    const Node halfTurn = ifNegative(y, graph.negate(pi), pi);
    const Node flat = graph.add(graph.make(Op::Atan, graph.divide(y, x)), ifNegative(x, halfTurn, Graph::zero));
    const Node steep =
        graph.subtract(graph.divide(halfTurn, graph.constant(2)), graph.make(Op::Atan, graph.divide(x, y)));
    const Node isFlat = graph.make(Op::Less, graph.make(Op::Abs, y), graph.make(Op::Abs, x));
    return graph.make(Op::Select, isFlat, flat, graph.make(Op::Select, y, steep, Graph::zero));
}

Node logGamma(Graph& graph, Arguments of) {
    return graph.make(Op::LogGammaDerivative, Graph::zero, of[0]);
}

constexpr auto builtinTable = std::to_array<Builtin>({
    {"exp", 1, unary<Op::Exp>},
    {"ln", 1, unary<Op::Log>},
    {"log", 1, unary<Op::Log>},
    {"log10", 1, decimalLogarithm},
    {"sqrt", 1, unary<Op::Sqrt>},
    {"abs", 1, unary<Op::Abs>},
    {"sign", 1, unary<Op::Sign>},
    {"floor", 1, unary<Op::Floor>},
    {"ceil", 1, ceiling},
    {"mod", 2, modulo},
    {"heav", 1, heaviside},
    {"min", 2, chained<Op::Min>, true},
    {"max", 2, chained<Op::Max>, true},
    {"if", 3, choice},
    {"sin", 1, unary<Op::Sin>},
    {"cos", 1, unary<Op::Cos>},
    {"tan", 1, unary<Op::Tan>},
    {"cot", 1, ratio<Op::Cos, Op::Sin>},
    {"sec", 1, reciprocal<Op::Cos>},
    {"csc", 1, reciprocal<Op::Sin>},
    {"asin", 1, unary<Op::Asin>},
    {"acos", 1, unary<Op::Acos>},
    {"atan", 1, unary<Op::Atan>},
    {"arcsin", 1, unary<Op::Asin>},
    {"arccos", 1, unary<Op::Acos>},
    {"arctan", 1, unary<Op::Atan>},
    {"sinh", 1, unary<Op::Sinh>},
    {"cosh", 1, unary<Op::Cosh>},
    {"tanh", 1, unary<Op::Tanh>},
    {"coth", 1, reciprocal<Op::Tanh>},
    {"sech", 1, reciprocal<Op::Cosh>},
    {"csch", 1, reciprocal<Op::Sinh>},
    {"asinh", 1, unary<Op::Asinh>},
    {"acosh", 1, unary<Op::Acosh>},
    {"atanh", 1, unary<Op::Atanh>},
    {"sgn", 1, unary<Op::Sign>},
    {"pow", 2, chained<Op::Power>},
    {"atan2", 2, angle},
    {"erf", 1, unary<Op::Erf>},
    {"erfc", 1, unary<Op::Erfc>},
    {"lgamma", 1, logGamma},
    {"besselj", 2, chained<Op::BesselJ>},
    {"bessely", 2, chained<Op::BesselY>},
    {"besseli", 2, chained<Op::BesselI>},
});

} // namespace

std::span<const Builtin> builtins() {
    return builtinTable;
}

const Builtin* findBuiltin(std::string_view name) {
    const auto* found = std::ranges::find(builtinTable, name, &Builtin::name);
    return found == builtinTable.end() ? nullptr : found;
}

} // namespace phaselab
