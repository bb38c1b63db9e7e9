#include "core/dynamics/forcing.h"

#include "core/base/number_text.h"

#include <numeric>

namespace phaselab {
namespace {

/// All that the time could enter.
std::vector<Node> timedParts(const Model& model) {
    std::vector<Node> roots = model.rates;
    for (const Event& event : model.events()) {
        roots.push_back(event.margin.value_or(Graph::zero));
        std::ranges::transform(event.jumps, std::back_inserter(roots), &Event::Jump::value);
    }
    return roots;
}

class PeriodReader {
public:
    PeriodReader(Graph& graph, const Model& model, const ParameterValues& values)
        : graph_(graph), model_(model), roots_(timedParts(model)), inputs_(model.dimension() + 1) {
        for (const Parameter& parameter : model.parameters)
            inputs_.push_back(nearestDouble(valueOf(parameter, values)));
    }

    Node run(const std::vector<std::string>& free) && {
        const Node period = model_.period ? *model_.period : commonPeriod();
        if (!(valueAt(period) > 0 && std::isfinite(valueAt(period))))
            refuse(message("a period must be positive"));
        if (model_.period && !repeatsAfter(period))
            refuse(message("the equations do not repeat after the period that is stated"));
        for (const std::string& key : free)
            inputs_[model_.inputOf(*model_.findParameter(key))] *= 0.9371;
        if (!free.empty() && !repeatsAfter(period))
            refuse(message("the periods of the forcing have no common multiple as %1 varies", joined(free)));
        return period;
    }

private:
    double valueAt(Node node) { return Evaluator<double>(graph_, {&node, 1}, inputs_.size())(inputs_).front(); }

    /// A part drifts if it is periodic but for a multiple of t. Returns the part's multiple, or nothing if it is
    /// neither.
    std::optional<Node> driftOf(Node part) {
        const Graph::Entry entry = graph_[part];
        const auto [op, operands, number] = entry;
        if (op == Op::Input)
            return number == model_.scope.timeInput ? Graph::one : Graph::zero;
        if (std::ranges::any_of(entry.used(), [&](Node one) { return !drifts_[one]; }))
            return std::nullopt;
        if (std::ranges::all_of(entry.used(), [&](Node one) { return drifts_[one] == Graph::zero; }))
            return Graph::zero;
        const Node first = *drifts_[operands[0]];
        const Node second = entry.used().size() > 1 ? *drifts_[operands[1]] : Graph::zero;
        if (op == Op::Add || op == Op::Subtract || op == Op::Negate) {
            const Node sum = graph_.make(op, first, second);
            // In t − T floor(t/T) the two cancel.
            return std::abs(valueAt(sum)) <= 1e-13 * std::abs(valueAt(first)) ? Graph::zero : sum;
        }
        if ((op == Op::Multiply || op == Op::Divide) && !model_.scope.varies(operands[1]))
            return graph_.make(op, first, operands[1]);
        if (op == Op::Multiply && !model_.scope.varies(operands[0]))
            return graph_.multiply(operands[0], second);
        if (op != Op::Sin && op != Op::Cos && op != Op::Tan && op != Op::Floor)
            return std::nullopt;
        const Node turn = op == Op::Floor ? Graph::one : graph_.multiply(graph_.constant(2), graph_.make(Op::Pi));
        periods_.push_back(graph_.make(Op::Abs, graph_.divide(turn, first)));
        return op == Op::Floor ? first : Graph::zero;
    }

    Node commonPeriod() {
        constexpr long mostTurns = 400;
        for (const Node part : graph_.partsOf(roots_))
            drifts_[part] = driftOf(part);
        if (periods_.empty() || std::ranges::any_of(roots_, [&](Node root) { return drifts_[root] != Graph::zero; }))
            refuse(message("the equations contain t, but do not repeat: t must stand inside sin, cos or mod"));
        Node period = std::ranges::max(periods_, {}, [&](Node one) { return valueAt(one); });
        const double longest = valueAt(period);
        long multiple = 1;
        for (const Node other : periods_) {
            const double ratio = longest / valueAt(other);
            long count = 1;
            while (count <= mostTurns && std::abs(std::remainder(static_cast<double>(count) * ratio, 1)) >
                                             1e-11 * ratio * static_cast<double>(count))
                ++count;
            if (multiple = std::lcm(multiple, count); multiple > mostTurns)
                refuse(message("the forcing has the periods %1 and %2, which have no common multiple within %3 turns",
                               rounded(longest, 6), rounded(valueAt(other), 6), static_cast<std::size_t>(mostTurns)));
        }
        period = graph_.multiply(graph_.constant(multiple), period);
        // sin² and |sin| repeat twice as often. That must not be for a parameter that is now 0.
        const State present = inputs_;
        for (std::size_t k = model_.dimension() + 1; k < inputs_.size(); ++k)
            inputs_[k] = inputs_[k] == 0 ? 0.123 : inputs_[k];
        const Node half = graph_.divide(period, graph_.constant(2));
        period = model_.events().empty() && repeatsAfter(half) ? half : period;
        inputs_ = present;
        return period;
    }

    bool repeatsAfter(Node period) {
        constexpr int samples = 400;
        const double length = valueAt(period);
        Evaluator<double> evaluate(graph_, roots_, inputs_.size());
        State inputs = inputs_;
        const auto isNear = [](double a, double b) { return !(std::abs(a - b) > 1e-7 * (std::abs(a) + std::abs(b))); };
        for (int sample = 0; sample < samples; ++sample) {
            for (std::size_t i = 0; i < model_.dimension(); ++i)
                inputs[i] = 0.5 + 0.4 * std::sin(sample + 1.7 * static_cast<double>(i));
            double& time = inputs[model_.dimension()] = length * (sample + 0.3183) / samples;
            const auto first = evaluate(inputs);
            const State before(first.begin(), first.end());
            time += length * (1 + sample % 7);
            if (!std::ranges::equal(before, evaluate(inputs), isNear))
                return false;
        }
        return true;
    }

    Graph& graph_;
    const Model& model_;
    std::vector<Node> roots_;
    State inputs_;
    std::map<Node, std::optional<Node>> drifts_;
    std::vector<Node> periods_;
};

} // namespace

Node forcingPeriod(Graph& graph, const Model& model, const ParameterValues& values,
                   const std::vector<std::string>& free) {
    return PeriodReader(graph, model, values).run(free);
}

Expected<double> forcingPeriodAt(const Model& model, const ParameterValues& values) {
    return catchRefusal({}, [&] {
        Graph source = model.scope.graph;
        const Node period = forcingPeriod(source, model, values);
        Graph graph;
        return constantValue(graph, graph.substitute(source, {&period, 1}, boundInputs(graph, model, values)).front());
    });
}

} // namespace phaselab
