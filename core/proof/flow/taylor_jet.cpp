#include "core/proof/flow/taylor_jet.h"

#include "core/expr/derivative.h"

namespace phaselab {
namespace {

/// With whole powers as products, which stay smooth at 0, and with other powers through logarithms.
std::vector<Node> withoutPowers(Graph& graph, std::span<const Node> roots) {
    constexpr int highest = 64;
    std::map<Node, Node> images;
    for (const Node part : graph.partsOf(roots)) {
        const auto [op, operands, number] = graph[part];
        const auto [a, b, c] = std::array{images[operands[0]], images[operands[1]], images[operands[2]]};
        const std::optional<Rational> exponent = graph.exactValue(b);
        Node image = operandCount(op) == 0 ? part : Graph::one;
        if (op == Op::Power && exponent && exponent->get_den() == 1 && abs(*exponent) <= highest) {
            for (long count = std::abs(exponent->get_num().get_si()); count > 0; --count)
                image = graph.multiply(image, a);
            image = *exponent < 0 ? graph.divide(Graph::one, image) : image;
        } else if (op == Op::Power) {
            image = graph.make(Op::Exp, graph.multiply(b, graph.make(Op::Log, a)));
        } else if (operandCount(op) > 0) {
            image = graph.make(op, a, b, c);
        }
        images[part] = image;
    }
    return mapped(roots, [&](Node root) { return images.at(root); });
}

bool followsItsSlope(Op op) {
    return op >= Op::Sqrt && op <= Op::Erfc;
}

/// For each function of one operand, its derivative at that operand; and so on for the functions in those.
std::map<Node, Node> slopesIn(Graph& graph, std::vector<Node>& roots) {
    std::map<Node, Node> slopes;
    for (std::size_t known = SIZE_MAX; std::exchange(known, slopes.size()) != slopes.size();)
        for (const Node part : graph.partsOf(roots)) {
            const auto [op, operands, number] = graph[part];
            if (!followsItsSlope(op) || slopes.contains(part))
                continue;
            const std::vector<Node> slope = jacobian(graph, std::array{graph.make(op, graph.input(0))}, 1);
            roots.push_back(slopes[part] = graph.substitute(graph, slope, std::array{operands[0]}).front());
        }
    return slopes;
}

} // namespace

TaylorJet::TaylorJet(Rates system) {
    Graph& graph = system.graph;
    std::vector<Node> roots = withoutPowers(graph, system.rates);
    const std::map<Node, Node> slopes = slopesIn(graph, roots);
    std::vector<Node> parts = graph.firstInputs(system.dimension());
    std::ranges::copy_if(graph.partsOf(roots), std::back_inserter(parts),
                         [&](Node part) { return graph[part].op != Op::Input; });
    std::map<Node, std::size_t> places;
    for (const Node part : parts)
        places.emplace(part, places.size());
    for (const Node part : parts) {
        const Graph::Entry entry = graph[part];
        Step step{entry.op, {}, slopes.contains(part) ? places.at(slopes.at(part)) : 0, entry.op != Op::Input};
        for (std::size_t k = 0; const Node operand : entry.used())
            step.isConstant = steps_[step.operands.at(k++) = places.at(operand)].isConstant && step.isConstant;
        steps_.push_back(step);
        values_.push_back(step.isConstant ? constantEnclosure(graph, part) : Interval());
    }
    rates_ = mapped(std::span(roots).first(system.dimension()), [&](Node rate) { return places.at(rate); });
    inverses_.resize(steps_.size());
    series_.resize(steps_.size());
}

std::size_t TaylorJet::cost() const {
    return 1 + std::ranges::count_if(steps_, [](const Step& step) { return !step.isConstant; });
}

Ball TaylorJet::chosenCoefficient(const Step& step, std::size_t power) const {
    const auto [a, b, c] = step.operands;
    switch (step.op) {
    case Op::Abs: return values_[a].low > 0 ? series_[a][power] : -series_[a][power];
    case Op::Min:
    case Op::Max: return series_[(values_[a].high < values_[b].low) == (step.op == Op::Min) ? a : b][power];
    case Op::Select: return series_[values_[a].isZero() ? c : b][power];
    default: return Ball(lacksEnclosure(step.op) ? infinity : 0);
    }
}

Ball TaylorJet::coefficientOf(std::size_t index, std::size_t power) const {
    const Step& step = steps_[index];
    const Series& a = series_[step.operands[0]];
    const Series& b = series_[step.operands[step.op == Op::Square ? 0 : 1]];
    const bool hasConstant = step.op != Op::Square && steps_[step.operands[1]].isConstant;
    BallSum sum;
    switch (step.op) {
    case Op::Negate: return -a[power];
    case Op::Add: return a[power] + b[power];
    case Op::Subtract: return a[power] - b[power];
    case Op::Square:
    case Op::Multiply:
        for (std::size_t k = hasConstant ? power : 0; k <= (steps_[step.operands[0]].isConstant ? 0 : power); ++k)
            sum.add(a[k], b[power - k]);
        return sum.total();
    case Op::Divide:
        for (std::size_t k = 1; k <= power && !hasConstant; ++k)
            sum.add(b[k], series_[index][power - k]);
        return (a[power] - sum.total()) * inverses_[index];
    default:
        if (!followsItsSlope(step.op))
            return chosenCoefficient(step, power);
        for (std::size_t k = 1; k <= power; ++k)
            sum.add(a[k], series_[step.slope][power - k], static_cast<double>(k));
        return sum.total() / static_cast<double>(power);
    }
}

bool TaylorJet::expand(const IntervalBox& box) {
    for (std::size_t index = 0; index < steps_.size(); ++index) {
        const Step& step = steps_[index];
        const Interval a = values_[step.operands[0]];
        const Interval b = values_[step.operands[1]];
        if (index < box.size())
            values_[index] = {box[index].low, box[index].high};
        else if (!step.isConstant)
            withOperation(step.op,
                          [&](auto operation) { values_[index] = operation(a, b, values_[step.operands[2]]); });
        series_[index][0] = Ball(values_[index].regularity == Regularity::Smooth ? values_[index] : Interval::empty());
        if (step.op == Op::Divide)
            inverses_[index] = Ball(Interval(1) / b);
    }
    if (!std::ranges::all_of(rates_, [&](std::size_t rate) { return series_[rate][0].isFinite(); }))
        return false;
    for (std::size_t power = 1; power <= order; ++power) {
        for (std::size_t i = 0; i < rates_.size(); ++i)
            if (series_[i][power] = series_[rates_[i]][power - 1] / static_cast<double>(power);
                !series_[i][power].isFinite())
                return false;
        for (std::size_t index = rates_.size(); index < steps_.size() && power < order; ++index)
            if (!steps_[index].isConstant)
                series_[index][power] = coefficientOf(index, power);
    }
    return true;
}

} // namespace phaselab
