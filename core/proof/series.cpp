#include "core/proof/series.h"

#include "core/expr/derivative.h"

namespace phaselab {
namespace {

void addTerm(Graph& graph, Series& series, const Powers& powers, Node value) {
    const Node sum = graph.add(coefficientOf(series, powers), value);
    if (sum == Graph::zero)
        series.erase(powers);
    else
        series[powers] = sum;
}

} // namespace

int degreeOf(const Powers& powers) {
    return std::accumulate(powers.begin(), powers.end(), 0);
}

int degreeOf(const Powers& powers, const Powers& weights) {
    return std::inner_product(powers.begin(), powers.end(), weights.begin(), 0);
}

Node coefficientOf(const Series& series, const Powers& powers) {
    const auto found = series.find(powers);
    return found == series.end() ? Graph::zero : found->second;
}

std::vector<Powers> monomialsOf(std::size_t letters, int degree) {
    if (letters == 1)
        return {{degree}};
    std::vector<Powers> all;
    for (int last = 0; last <= degree; ++last)
        for (Powers& powers : monomialsOf(letters - 1, degree - last)) {
            powers.push_back(last);
            all.push_back(std::move(powers));
        }
    return all;
}

Series SeriesRing::constant(Node value) const {
    return value == Graph::zero ? Series() : Series{{Powers(letters_), value}};
}

Series SeriesRing::letter(std::size_t which) const {
    Powers powers(letters_);
    powers[which] = 1;
    return {{powers, Graph::one}};
}

Series SeriesRing::sum(Series a, const Series& b, Node factor) {
    for (const auto& [powers, value] : b)
        addTerm(exact_.graph, a, powers, exact_.graph.multiply(factor, value));
    return a;
}

Series SeriesRing::product(const Series& a, const Series& b) {
    exact_.checkBudget();
    exact_.algebra().ring().spend(a.size() * b.size());
    Series result;
    Powers powers(letters_);
    for (const auto& [first, one] : a)
        for (const auto& [second, other] : b)
            if (degreeOf(first) + degreeOf(second) <= order_) {
                std::ranges::transform(first, second, powers.begin(), std::plus());
                addTerm(exact_.graph, result, powers, exact_.graph.multiply(one, other));
            }
    return result;
}

Series SeriesRing::derivative(const Series& series, std::size_t letter) {
    Series result;
    for (const auto& [powers, value] : series)
        if (Powers lower = powers; lower[letter]-- > 0)
            result[lower] = exact_.graph.multiply(exact_.graph.constant(powers[letter]), value);
    return result;
}

Series SeriesRing::along(const Series& series, const std::vector<Series>& field) {
    Series result;
    for (std::size_t letter = 0; letter < letters_; ++letter)
        result = sum(std::move(result), product(derivative(series, letter), field[letter]));
    return result;
}

Series SeriesRing::settled(Series series) {
    for (auto& [powers, value] : series)
        value = exact_.settled(value);
    std::erase_if(series, [](const auto& term) { return term.second == Graph::zero; });
    return series;
}

Series SeriesRing::composed(Op op, Series argument, Node second) {
    Graph& graph = exact_.graph;
    const std::array point{coefficientOf(argument, Powers(letters_)), second};
    argument.erase(Powers(letters_));
    Graph line;
    const std::optional<Rational> exponent = graph.exactValue(second);
    Node slope = line.make(op, line.input(0), exponent ? line.constant(*exponent) : line.input(1));
    Series result;
    Series power = constant(Graph::one);
    for (int k = 1; !power.empty() && slope != Graph::zero; ++k) {
        result = sum(std::move(result), power, graph.substitute(line, {&slope, 1}, point).front());
        power = product(power, argument);
        slope = line.divide(derivativesAlong(line, {&slope, 1}, {&Graph::one, 1}).front(), line.constant(k));
    }
    return result;
}

Series SeriesRing::applied(Op op, const std::vector<Series>& operands) {
    Graph& graph = exact_.graph;
    const Node minusOne = graph.constant(-1);
    const Series& a = operands.front();
    const Series& b = operands.size() > 1 ? operands[1] : a;
    const auto base = [&](const Series& series) { return coefficientOf(series, Powers(letters_)); };
    const auto chosen = [&](Node condition, const Series& ifTrue, const Series& ifFalse) {
        return sum(ifFalse, sum(ifTrue, ifFalse, minusOne), graph.make(Op::Select, condition, Graph::one, Graph::zero));
    };
    switch (op) {
    case Op::Negate: return sum({}, a, minusOne);
    case Op::Square:
    case Op::Multiply: return product(a, b);
    case Op::Add: return sum(a, b);
    case Op::Subtract: return sum(a, b, minusOne);
    case Op::Divide: return product(a, composed(Op::Power, b, minusOne));
    case Op::Power:
        return b == constant(base(b)) ? composed(op, a, base(b)) : composed(Op::Exp, product(b, composed(Op::Log, a)));
    case Op::Min: return chosen(graph.make(Op::Less, base(a), base(b)), a, b);
    case Op::Max: return chosen(graph.make(Op::Less, base(a), base(b)), b, a);
    case Op::Less:
    case Op::LessOrEqual: return constant(graph.make(op, base(a), base(b)));
    case Op::Select: return chosen(base(a), b, operands[2]);
    default: return lacksEnclosure(op) ? throw OverBudget() : composed(op, a);
    }
}

std::vector<Series> SeriesRing::expand(std::span<const Node> roots, const std::vector<Series>& variables) {
    std::unordered_map<Node, Series> known;
    for (const Node part : exact_.graph.partsOf(roots)) {
        const Graph::Entry entry = exact_.graph[part];
        known[part] = entry.op == Op::Input && entry.number < variables.size() ? variables[entry.number]
                      : entry.used().empty()
                          ? constant(part)
                          : applied(entry.op, mapped(entry.used(), [&](Node one) { return known.at(one); }));
    }
    return mapped(roots, [&](Node root) { return known.at(root); });
}

std::vector<Series> SeriesRing::expandAt(std::span<const Node> roots, const std::vector<Node>& point) {
    std::vector<Series> variables(point.size());
    for (std::size_t i = 0; i < point.size(); ++i)
        variables[i] = sum(constant(point[i]), letter(i));
    return expand(roots, variables);
}

} // namespace phaselab
