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
template <class Number>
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

extern template class Evaluator<double>;
extern template class Evaluator<Interval>;

} // namespace phaselab
