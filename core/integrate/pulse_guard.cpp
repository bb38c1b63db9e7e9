#include "core/integrate/pulse_guard.h"

#include "core/base/mapped.h"
#include "core/expr/dependence.h"
#include "core/expr/derivative.h"
#include "core/expr/linear_form.h"
#include "core/integrate/step_control.h"

#include <set>

namespace phaselab {
namespace {

constexpr int highPower = 5;

bool isSigmoidOrExponential(Op op) {
    return op == Op::Exp || op == Op::Tanh || op == Op::Cosh || op == Op::Atan || op == Op::Erf || op == Op::Erfc;
}

/// Sorts out the parts of the rates that can hide something.
class Features {
public:
    Features(Graph& graph, std::span<const Node> rates) : graph_(graph), moves_(nodesUsing(graph, 0, rates.size())) {
        for (const Node part : graph.partsOf(rates))
            if (moves(part))
                inspect(part);
    }

    std::set<Node> straightFronts; ///< Linear in the inputs; they act where they are near zero.
    std::set<Node> fronts;         ///< The same, of any other form.
    std::set<Node> dips;           ///< They act where they are least.

private:
    [[nodiscard]] bool moves(Node node) const { return moves_[indexOf(node)]; }
    Node logOfSize(Node node) { return graph_.make(Op::Log, graph_.make(Op::Abs, node)); }

    [[nodiscard]] bool isStraight(Node node) const {
        return std::ranges::all_of(linearForm(graph_, node), [&](const auto& term) {
            return graph_[term.first].op == Op::Input || !moves(term.first);
        });
    }

    [[nodiscard]] bool isHighPower(Node node) const {
        const auto exponent = graph_.exactValue(graph_[node].operands[1]);
        return graph_[node].op == Op::Power && moves(node) && (!exponent || abs(*exponent) >= highPower);
    }

    void addFront(Node argument) { (isStraight(argument) ? straightFronts : fronts).insert(argument); }

    void inspect(Node part) {
        const Op op = graph_[part].op;
        const Node a = graph_[part].operands[0];
        const Node b = graph_[part].operands[1];
        if (isSigmoidOrExponential(op))
            addFront(a);
        if (op == Op::Exp && !isStraight(a))
            dips.insert(graph_.negate(a));
        if (isHighPower(part) && (moves(b) || !isStraight(a)))
            dips.insert(graph_.negate(graph_.multiply(b, logOfSize(a))));
        if (op == Op::Power && !moves(a))
            fronts.insert(graph_.multiply(b, logOfSize(a)));
        if (op == Op::Divide)
            inspectDivisor(b);
        if (const auto exponent = graph_.exactValue(b); op == Op::Power && exponent && *exponent < 0)
            inspectDivisor(a);
    }

    void inspectDivisor(Node divisor) {
        for (std::vector<Node> factors{divisor}; !factors.empty();) {
            const Node factor = factors.back();
            factors.pop_back();
            const Graph::Entry entry = graph_[factor];
            if (!moves(factor) || !divisors_.insert(factor).second)
                continue;
            if (entry.op == Op::Add || entry.op == Op::Subtract)
                inspectSum(factor);
            else if (entry.op == Op::Multiply || entry.op == Op::Square || entry.op == Op::Sqrt ||
                     entry.op == Op::Power)
                std::ranges::copy(entry.used(), std::back_inserter(factors));
        }
    }

    /// A sum that turns makes a bump of its reciprocal. One with a high power makes a front where its terms are equal.
    void inspectSum(Node sum) {
        if (inspectHillSum(sum))
            return;
        const std::vector<Node> parts = graph_.partsOf({&sum, 1});
        const auto turns = [&](Node part) {
            const Op op = graph_[part].op;
            return moves(part) && (op == Op::Square || op == Op::Power || op == Op::Sin || op == Op::Cos);
        };
        const Graph::Entry terms = graph_[sum];
        if (std::ranges::any_of(parts, turns))
            dips.insert(graph_.make(Op::Log, sum));
        if (terms.op == Op::Add && std::ranges::any_of(parts, [&](Node part) { return isHighPower(part); }))
            fronts.insert(graph_.subtract(logOfTerm(terms.operands[0]), logOfTerm(terms.operands[1])));
    }

    /// Kⁿ + zⁿ with a straight z is so common that it deserves the cheapest screen. It acts at z = 0 and at z = K.
    bool inspectHillSum(Node sum) {
        std::vector<std::pair<Node, Rational>> moving;
        Node rest = Graph::zero;
        for (const auto& term : linearForm(graph_, sum)) {
            if (moves(term.first))
                moving.emplace_back(term);
            else
                rest = graph_.add(rest, graph_.multiply(term.first, graph_.constant(term.second)));
        }
        if (moving.size() != 1 || !graph_.inputsOf({&rest, 1}).empty())
            return false;
        const Graph::Entry power = graph_[moving.front().first];
        const auto exponent = power.op == Op::Square  ? std::optional(Rational(2))
                              : power.op == Op::Power ? graph_.exactValue(power.operands[1])
                                                      : std::nullopt;
        const Node level = graph_.divide(rest, graph_.constant(moving.front().second));
        if (!exponent || *exponent <= 0 || !isStraight(power.operands[0]) || !(constantValue(graph_, level) > 0))
            return false;
        const Node scaled = graph_.multiply(power.operands[0], graph_.power(level, -1 / *exponent));
        straightFronts.insert(scaled);
        if (*exponent >= highPower)
            straightFronts.insert(graph_.multiply(graph_.constant(*exponent), graph_.subtract(scaled, Graph::one)));
        return true;
    }

    Node logOfTerm(Node term) {
        const Graph::Entry entry = graph_[term];
        return entry.op == Op::Power ? graph_.multiply(entry.operands[1], logOfSize(entry.operands[0]))
                                     : logOfSize(term);
    }

    Graph& graph_;
    std::vector<bool> moves_;
    std::set<Node> divisors_;
};

/// It falls by hidingDepth when the distance from the front is about halved.
Node remotenessOfFront(Graph& graph, Node argument) {
    const Node distance = graph.add(graph.constant(2), graph.make(Op::Abs, argument));
    return graph.multiply(graph.constant(3), graph.make(Op::Log, distance));
}

/// Positive if a step with these changes of a remoteness, at the rates of its two ends, could hide a dip. One that
/// falls and rises by hidingDepth needs a sum of 8, whether it is a parabola or the logarithm of one.
Node excessOf(Graph& graph, Node early, Node late) {
    const Node sum = graph.add(graph.make(Op::Abs, early), graph.make(Op::Abs, late));
    const Node turns = graph.make(Op::Less, graph.multiply(early, late), Graph::zero);
    return graph.subtract(sum, graph.subtract(graph.constant(10), graph.multiply(graph.constant(6), turns)));
}

/// A step is suspect if it crosses a straight front from afar, if another remoteness changes fast at its ends, or if
/// a wave within one turns by more than a radian.
Tape screenOf(Graph& graph, std::span<const Node> straight, std::span<const Node> curved, std::size_t dimension,
              std::size_t fixedInputs) {
    std::vector<Node> phases;
    for (const Node part : graph.partsOf(curved))
        if (graph[part].op == Op::Sin || graph[part].op == Op::Cos)
            phases.push_back(graph.multiply(graph.constant(5), graph[part].operands[0]));
    phases.insert(phases.end(), curved.begin(), curved.end());
    std::vector<Node> direction(dimension + 1, Graph::one);
    for (std::size_t i = 0; i < dimension; ++i)
        direction[i] = graph.input(dimension + 1 + fixedInputs + i);
    std::vector<Node> watched = derivativesAlong(graph, phases, direction);
    watched.insert(watched.end(), straight.begin(), straight.end());

    Graph screen;
    const Node time = screen.input(4 * dimension);
    const Node step = screen.input(4 * dimension + 1);
    const auto atEnd = [&](std::size_t first, Node when) {
        std::vector<Node> inputs;
        const auto add = [&](std::size_t from, std::size_t count) {
            for (std::size_t k = 0; k < count; ++k)
                inputs.push_back(screen.input(from + k));
        };
        add(first, dimension);
        inputs.push_back(when);
        add(4 * dimension + 2, fixedInputs);
        add(first + dimension, dimension);
        return screen.substitute(graph, watched, inputs);
    };
    const std::vector<Node> before = atEnd(0, time);
    const std::vector<Node> after = atEnd(2 * dimension, screen.add(time, step));
    Node doubts = Graph::zero;
    for (std::size_t k = 0; k < watched.size(); ++k) {
        const Node excess = k < phases.size()
                                ? excessOf(screen, screen.multiply(before[k], step), screen.multiply(after[k], step))
                                : screen.subtract(screen.constant(-3), screen.multiply(before[k], after[k]));
        doubts = screen.add(doubts, screen.add(excess, screen.make(Op::Abs, excess)));
    }
    return compileTape(screen, {&doubts, 1}, 4 * dimension + 2 + fixedInputs);
}

/// A quick look that spares most models the rest.
bool mayHaveFeatures(const Graph& graph) {
    bool turns = false;
    for (std::size_t index = 0; index < graph.size(); ++index) {
        const Op op = graph[static_cast<Node>(index)].op;
        turns = turns || op == Op::Square || op == Op::Sin || op == Op::Cos;
        if (isSigmoidOrExponential(op) || op == Op::Power || (op == Op::Divide && turns))
            return true;
    }
    return false;
}

} // namespace

PulseGuard::PulseGuard(const Graph& graph, std::span<const Node> rates, std::size_t fixedInputs) {
    if (!mayHaveFeatures(graph))
        return;
    graph_ = graph;
    const Features features(graph_, rates);
    const std::vector straight(features.straightFronts.begin(), features.straightFronts.end());
    remotenesses_.assign(features.dips.begin(), features.dips.end());
    for (const Node front : features.fronts)
        remotenesses_.push_back(remotenessOfFront(graph_, front));
    screen_.emplace(screenOf(graph_, straight, remotenesses_, rates.size(), fixedInputs));
    for (const Node front : straight)
        remotenesses_.push_back(remotenessOfFront(graph_, front));
}

bool PulseGuard::passesScreen(const StepCurve& step, std::span<const double> fixed) {
    std::size_t input = 0;
    for (const StepCurve::End* end : {&step.from, &step.to}) {
        for (std::size_t i = 0; i < step.dimension(); ++i) {
            const double value = screen_->input(input + i) = decode(end->values[i], step.encodings[i]);
            screen_->input(input + step.dimension() + i) =
                end->slopes[i] * (step.encodings[i] == Encoding::Plain ? 1 : value);
        }
        input += 2 * step.dimension();
    }
    screen_->input(input++) = step.from.time;
    screen_->input(input++) = step.length();
    for (const double value : fixed)
        screen_->input(input++) = value;
    return (*screen_)({})[0] == 0;
}

std::optional<double> PulseGuard::hiddenPlace(const StepCurve& step, std::span<const double> fixed) {
    if (!isNeeded() || passesScreen(step, fixed))
        return std::nullopt;
    if (traces_.empty())
        traces_ = mapped(remotenesses_, [&](Node one) { return Trace(graph_, one, step.dimension()); });
    fixed_ = IntervalBox(fixed.begin(), fixed.end());
    std::optional<double> first;
    for (Trace& trace : traces_) {
        double least = pointwise::min(trace.at(step, 0, fixed), trace.at(step, 1, fixed));
        std::optional<double> place;
        // Gallops down to the heart of the pulse.
        double depth = hidingDepth;
        for (int round = 0; round < 60 && depth >= hidingDepth && std::isfinite(least); ++round) {
            const Range allowed{least - depth, infinity};
            const auto piece = firstPiece([&](double at) { return trace.at(step, at, fixed) < allowed.low; },
                                          [&](Range part) { return trace.mayStray(step, part, allowed, fixed_); });
            depth *= piece ? 4 : 0.25;
            if (piece)
                least = trace.at(step, *(place = piece->high), fixed);
        }
        if (place && (!first || *place < *first))
            first = place;
    }
    const bool resolvable = first && std::abs(*first * step.length()) > 16 * step_control::smallest(step.from.time);
    return resolvable ? first : std::nullopt;
}

} // namespace phaselab
