#pragma once

#include "core/expr/graph.h"

namespace phaselab {

/// Expressions flattened into steps over numbered slots. The inputs fill the first slots and the constants the next;
/// the others are reused once their value is dead.
struct Tape {
    using Slot = std::uint32_t;
    struct Step {
        Op op;
        Slot out, a, b, c;
        bool operator==(const Step&) const = default;
    };
    struct Constant {
        double value;
        Interval enclosure;
    };

    std::size_t inputCount = 0;
    std::size_t slotCount = 0;
    std::vector<Constant> constants;
    std::vector<Step> steps;
    std::vector<Slot> outputs;
};

/// Whatever depends on no input is computed here, once.
Tape compileTape(const Graph& graph, std::span<const Node> roots, std::size_t inputCount);

/// The value of an expression that has no inputs.
double constantValue(const Graph& graph, Node node);
Interval constantEnclosure(const Graph& graph, Node node);

/// Runs a tape on doubles or on intervals, without allocating. Each thread needs its own.
/// `Apply`, if given, stands in for `applyOperation`, and gets the constants as doubles have them.
template <class Number, auto Apply = nullptr>
class Evaluator {
public:
    explicit Evaluator(Tape tape);
    Evaluator(const Graph& graph, std::span<const Node> roots, std::size_t inputCount)
        : Evaluator(compileTape(graph, roots, inputCount)) {}

    Number& input(std::size_t number) { return slots_[number]; }
    /// Sets the first inputs; the others keep their values. The result lasts until the next call.
    std::span<const Number> operator()(std::span<const Number> inputs);
    [[nodiscard]] const Tape& tape() const { return tape_; }

private:
    Tape tape_;
    std::vector<Number> slots_;
    std::vector<Number> outputs_;
};

template <class Number, auto Apply>
Evaluator<Number, Apply>::Evaluator(Tape tape)
    : tape_(std::move(tape)), slots_(tape_.slotCount), outputs_(tape_.outputs.size()) {
    for (std::size_t i = 0; i < tape_.constants.size(); ++i) {
        if constexpr (std::is_same_v<Evaluator, Evaluator<Interval>>)
            slots_[tape_.inputCount + i] = tape_.constants[i].enclosure;
        else
            slots_[tape_.inputCount + i] = Number(tape_.constants[i].value);
    }
}

template <class Number, auto Apply>
std::span<const Number> Evaluator<Number, Apply>::operator()(std::span<const Number> inputs) {
    std::ranges::copy(inputs, slots_.begin());
    for (const Tape::Step& step : tape_.steps)
        if constexpr (std::is_null_pointer_v<decltype(Apply)>)
            withOperation(step.op, [&](auto operation) {
                slots_[step.out] = operation(slots_[step.a], slots_[step.b], slots_[step.c]);
            });
        else
            slots_[step.out] = Apply(step.op, slots_[step.a], slots_[step.b], slots_[step.c]);
    std::ranges::transform(tape_.outputs, outputs_.begin(), [&](Tape::Slot slot) { return slots_[slot]; });
    return outputs_;
}

extern template class Evaluator<double>;
extern template class Evaluator<Interval>;

} // namespace phaselab
