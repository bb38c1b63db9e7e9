#include "core/proof/exact_graph.h"

#include "core/expr/derivative.h"

namespace phaselab {
namespace {

constexpr std::size_t workOnOneIdentity = 2'000'000;

/// The root's value, from those of its operands. `known` keeps every value for later calls.
template <class Value, class Compute>
const Value& valueOf(const Graph& graph, Node root, std::unordered_map<Node, Value>& known, const Compute& compute) {
    for (std::vector waiting{root}; !waiting.empty();) {
        const Node node = waiting.back();
        const Graph::Entry entry = graph[node];
        const std::size_t before = waiting.size();
        std::ranges::copy_if(entry.used(), std::back_inserter(waiting), [&](Node one) { return !known.contains(one); });
        if (waiting.size() > before)
            continue;
        waiting.pop_back();
        if (!known.contains(node))
            known.emplace(node, compute(node, mapped(entry.used(), [&](Node one) { return known.at(one); })));
    }
    return known.at(root);
}

std::optional<int> evidentSignOf(Interval value) {
    if (value.regularity == Regularity::Partial || (value.contains(0) && !value.isZero()))
        return std::nullopt;
    return value.low > 0 ? 1 : value.high < 0 ? -1 : 0;
}

} // namespace

ExactGraph::ExactGraph(const Flow& system, std::size_t work, const std::stop_token& stop, std::size_t moreUnknowns)
    : graph(system.graph), rates(system.rates), mostNodes_(graph.size() + work / 50), stop_(stop),
      algebra_(2 * rates.size() + 1 + moreUnknowns, work, stop) {}

void ExactGraph::checkBudget() const {
    if (graph.size() > mostNodes_ || stop_.stop_requested())
        throw OverBudget();
}

Node ExactGraph::addUnknown(Interval enclosure) {
    if (inputCount() == algebra_.inputs())
        throw OverBudget();
    unknowns_.emplace_back(enclosure.low, enclosure.high);
    return graph.input(inputCount() - 1);
}

void ExactGraph::relate(Letter unknown, const Polynomial& minimal) {
    relation_ = {unknown, algebra_.nodeOf(graph, minimal)};
}

IntervalBox ExactGraph::withUnknowns(IntervalBox box) const {
    box.insert(box.end(), unknowns_.begin(), unknowns_.end());
    return box;
}

bool ExactGraph::isNumber(Node node) const {
    const std::vector<std::size_t> inputs = graph.inputsOf({&node, 1});
    return inputs.empty() || inputs.front() >= dimension();
}

Interval ExactGraph::enclose(Node number) {
    return valueOf(graph, number, enclosures_, [&](Node node, std::vector<Interval> operands) {
        const auto [op, parts, input] = graph[node];
        operands.resize(parts.size());
        switch (op) {
        case Op::Constant: return Interval::enclosing(*graph.exactValue(node));
        case Op::Pi: return Interval::pi();
        case Op::Input: return input < dimension() ? Interval(-infinity, infinity) : unknowns_[input - dimension()];
        default: return applyOperation(op, operands[0], operands[1], operands[2]);
        }
    });
}

Fraction ExactGraph::reduced(Algebra& algebra, const Polynomial& polynomial) {
    Fraction rest = algebra.withPlainRoots(polynomial);
    if (!relation_ || rest.above().degree(relation_->first) == 0)
        return rest;
    const Letter unknown = relation_->first;
    const Polynomial minimal = algebra.of(graph, relation_->second).above();
    const std::size_t low = minimal.degree(unknown);
    const Fraction monic(minimal, minimal.coefficient(unknown, low));
    Fraction above = rest.above();
    for (std::size_t high = above.above().degree(unknown); high >= low; high = above.above().degree(unknown))
        above = above - Fraction(above.above().coefficient(unknown, high), above.below()) * monic *
                            algebra.letter(unknown).power(static_cast<long>(high - low));
    return above / rest.below();
}

Fraction ExactGraph::fractionOf(Node expression) {
    return valueOf(graph, expression, fractions_, [&](Node node, std::vector<Fraction> operands) {
        const auto [op, parts, input] = graph[node];
        if (op == Op::Constant || op == Op::Input)
            return op == Op::Input ? algebra_.letter(input) : algebra_.constant(*graph.exactValue(node));
        const Fraction value = algebra_.apply(op, std::move(operands));
        const std::vector<Letter> letters = value.letters();
        return letters.empty() || letters.back() < dimension()
                   ? value
                   : reduced(algebra_, value.above()) / reduced(algebra_, value.below());
    });
}

bool ExactGraph::vanishes(Node expression) {
    if (graph[expression].op == Op::Constant)
        return expression == Graph::zero;
    bool zero = false;
    withinBudget(algebra_.ring(), workOnOneIdentity, [&] {
        const Fraction plain = fractionOf(expression);
        zero = plain.isZero();
        const auto mayCancel = [&](Letter letter) {
            const Algebra::Kernel* kernel = algebra_.kernelOf(letter);
            return kernel != nullptr && kernel->op >= Op::Exp && kernel->op <= Op::Tanh && kernel->op != Op::Log;
        };
        if (std::ranges::none_of(plain.above().letters(), mayCancel))
            return;
        algebra_.ring().spend(workOnOneIdentity / 20);
        Algebra rewriting(algebra_.inputs(), workOnOneIdentity / 4, stop_);
        rewriting.usesIdentities = true;
        zero = reduced(rewriting, rewriting.of(graph, expression).above()).isZero();
    });
    return zero;
}

Node ExactGraph::settled(Node number) {
    if (graph[number].op == Op::Constant || !enclose(number).contains(0))
        return number;
    if (enclose(number).regularity > Regularity::Partial && (enclose(number).isZero() || vanishes(number)))
        return Graph::zero;
    withinBudget(algebra_.ring(), workOnOneIdentity, [&] {
        if (const Node simpler = nodeOf(fractionOf(number));
            enclose(number).regularity > Regularity::Partial && enclose(simpler).regularity > Regularity::Partial)
            number = simpler;
    });
    return number;
}

std::optional<int> ExactGraph::signOf(Node number) {
    number = settled(number);
    const std::optional<Rational> value = graph.exactValue(number);
    return value ? sgn(*value) : evidentSignOf(enclose(number));
}

std::vector<Node> ExactGraph::offsetsFrom(const std::vector<Node>& point) {
    return mapped(variables(), [&](Node variable) { return graph.subtract(variable, point[graph[variable].number]); });
}

std::vector<Node> ExactGraph::at(std::span<const Node> roots, std::vector<Node> point) {
    checkBudget();
    while (point.size() < inputCount())
        point.push_back(graph.input(point.size()));
    return graph.substitute(graph, roots, point);
}

std::vector<Node> ExactGraph::gradientOf(Node root) {
    checkBudget();
    return jacobian(graph, {&root, 1}, dimension());
}

Node ExactGraph::squaredSlopeOf(Node root) {
    const std::vector<Node> gradient = gradientOf(root);
    return graph.dot(gradient, gradient);
}

Node ExactGraph::alongOrbits(Node root) {
    checkBudget();
    return derivativesAlong(graph, {&root, 1}, rates).front();
}

Node divergenceOf(Graph& graph, std::span<const Node> field) {
    const std::vector<Node> entries = jacobian(graph, field, field.size());
    Node sum = Graph::zero;
    for (std::size_t i = 0; i < field.size(); ++i)
        sum = graph.add(sum, entries[i * field.size() + i]);
    return sum;
}

} // namespace phaselab
