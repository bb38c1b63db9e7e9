#include "core/expr/factors.h"

#include <set>

namespace phaselab {
namespace {

// Beyond this a product is kept whole, which bounds the work on very long expressions.
constexpr std::size_t mostFactors = 24;

using Powers = std::map<Node, Rational>;

/// coefficient · Π base^exponent, where the coefficient never vanishes in the box.
struct Product {
    Node coefficient = Graph::one;
    Powers powers;
};

void addPowers(Powers& powers, const Powers& others, const Rational& multiple) {
    for (const auto& [base, exponent] : others)
        powers[base] += multiple * exponent;
    std::erase_if(powers, [](const auto& power) { return power.second == 0; });
}

class Factoriser {
public:
    Factoriser(Graph& graph, std::span<const Interval> box) : graph_(graph), box_(box) {}

    Product productOf(Node root) {
        for (const Node part : graph_.partsOf({&root, 1})) {
            if (products_.contains(part))
                continue;
            Product product = mayVanish(part) ? decompose(part) : Product{part};
            products_[part] = product.powers.size() <= mostFactors ? std::move(product) : atom(part);
        }
        return products_[root];
    }

private:
    /// Whether the node may have a zero or a pole in the box.
    bool mayVanish(Node node) {
        while (enclosures_.size() <= indexOf(node))
            enclosures_.push_back(enclose(static_cast<Node>(enclosures_.size())));
        const Interval value = enclosures_[indexOf(node)];
        // An exponential has no zero even where it underflows.
        return graph_[node].op != Op::Exp && (value.contains(0) || !value.isBounded());
    }

    Interval enclose(Node node) {
        const auto [op, operands, number] = graph_[node];
        if (const auto exact = graph_.exactValue(node))
            return Interval::enclosing(*exact);
        if (op == Op::Pi)
            return Interval::pi();
        if (op == Op::Input)
            return number < box_.size() ? box_[number] : Interval(-infinity, infinity);
        return applyOperation(op, enclosures_[indexOf(operands[0])], enclosures_[indexOf(operands[1])],
                              enclosures_[indexOf(operands[2])]);
    }

    Product atom(Node node) { return mayVanish(node) ? Product{Graph::one, {{node, 1}}} : Product{node}; }

    Product times(Product first, const Product& second, const Rational& exponent) {
        const Node factor = graph_.power(second.coefficient, abs(exponent));
        first.coefficient = graph_.make(exponent < 0 ? Op::Divide : Op::Multiply, first.coefficient, factor);
        addPowers(first.powers, second.powers, exponent);
        return first;
    }

    Product sum(Node node, const Product& first, const Product& second) {
        // The smaller exponent of each base gives both the common factor and the common denominator.
        Powers common;
        for (const auto& [own, other] : {std::tie(first.powers, second.powers), std::tie(second.powers, first.powers)})
            for (const auto& [base, exponent] : own)
                if (const Rational least = std::min(exponent, other.contains(base) ? other.at(base) : 0); least != 0)
                    common[base] = least;
        if (common.empty())
            return atom(node);
        const auto rest = [&](Product term) {
            addPowers(term.powers, common, -1);
            for (const auto& [base, exponent] : term.powers)
                term.coefficient = graph_.multiply(term.coefficient, graph_.power(base, exponent));
            return term.coefficient;
        };
        const Node firstRest = rest(first);
        Product result = atom(graph_.make(graph_[node].op, firstRest, rest(second)));
        addPowers(result.powers, common, 1);
        return result;
    }

    Product decompose(Node node) {
        const auto [a, b, c] = graph_[node].operands;
        switch (graph_[node].op) {
        case Op::Add:
        case Op::Subtract: return sum(node, products_[a], products_[b]);
        case Op::Negate: return times({graph_.constant(-1)}, products_[a], 1);
        case Op::Multiply: return times(products_[a], products_[b], 1);
        case Op::Divide: return times(products_[a], products_[b], -1);
        case Op::Square: return times({}, products_[a], 2);
        case Op::Sqrt: return times({}, atom(a), Rational(1, 2));
        case Op::Tan: return times(atom(graph_.make(Op::Sin, a)), atom(graph_.make(Op::Cos, a)), -1);
        case Op::Power:
            // A fractional power is not spread over a product, whose factors may both be negative.
            if (const auto exponent = graph_.exactValue(b))
                return times({}, isInteger(*exponent) ? products_[a] : atom(a), *exponent);
            return atom(node);
        default: return atom(node);
        }
    }

    Graph& graph_;
    std::span<const Interval> box_;
    std::vector<Interval> enclosures_;
    std::unordered_map<Node, Product> products_;
};

bool vanishesOnlyWithOperand(Op op) {
    return op == Op::Abs || op == Op::Sign || op == Op::Sinh || op == Op::Tanh || op == Op::Asin || op == Op::Atan ||
           op == Op::Asinh || op == Op::Atanh;
}

} // namespace

std::vector<Node> vanishingFactors(Graph& graph, Node root, std::span<const Interval> box) {
    Factoriser factoriser(graph, box);
    std::set<Node> factors;
    std::set<Node> seen{root};
    std::vector<Node> pending{root};
    while (!pending.empty()) {
        const Node node = pending.back();
        pending.pop_back();
        for (const auto& [base, exponent] : factoriser.productOf(node).powers) {
            if (exponent < 0)
                continue;
            if (!vanishesOnlyWithOperand(graph[base].op))
                factors.insert(base);
            else if (seen.insert(graph[base].operands[0]).second)
                pending.push_back(graph[base].operands[0]);
        }
    }
    return {factors.begin(), factors.end()};
}

std::optional<Node> quotientByInput(Graph& graph, Node root, std::size_t input) {
    std::unordered_map<Node, Node> quotient{{graph.input(input), Graph::one}};
    for (const Node part : graph.partsOf({&root, 1})) {
        const Op op = graph[part].op;
        const auto [a, b, c] = graph[part].operands;
        const bool inA = quotient.contains(a);
        const bool inB = quotient.contains(b);
        if ((op == Op::Add || op == Op::Subtract) && inA && inB)
            quotient[part] = graph.make(op, quotient[a], quotient[b]);
        else if (op == Op::Multiply && inB)
            quotient[part] = graph.multiply(a, quotient[b]);
        else if ((op == Op::Multiply || op == Op::Divide || op == Op::Negate) && inA)
            quotient[part] = graph.make(op, quotient[a], b);
        else if (op == Op::Square && inA)
            quotient[part] = graph.multiply(quotient[a], a);
        else if (const auto exponent = graph.exactValue(b); op == Op::Power && inA && exponent && *exponent > 1)
            quotient[part] = graph.multiply(quotient[a], graph.power(a, *exponent - 1));
    }
    const auto found = quotient.find(root);
    return found == quotient.end() ? std::nullopt : std::optional(found->second);
}

} // namespace phaselab
