#pragma once

#include "core/expr/quick_enclosure.h"
#include "core/integrate/step_curve.h"
#include "core/numeric/bracket.h"

#include <functional>

namespace phaselab {

/// An expression of the variables, the time and any further inputs, followed along a step. The further inputs are
/// `fixed` during it.
class Trace {
public:
    Trace(const Graph& graph, Node root, std::size_t dimension);

    double at(const StepCurve& step, double fraction, std::span<const double> fixed = {});
    /// Whether it could leave `allowed` inside the piece without that showing at the piece's ends.
    bool mayStray(const StepCurve& step, Range piece, Range allowed, std::span<const Interval> fixed = {});
    /// How much it varies at the step's end, when each variable varies by that part of itself.
    double spreadAtEnd(const StepCurve& step, double part, std::span<const double> fixed = {});

private:
    struct Tapes;
    static Tapes tapesOf(const Graph& graph, Node root, std::size_t dimension);
    explicit Trace(Tapes tapes);
    void enclose(const StepCurve& step, Range piece, std::span<const Interval> fixed);

    std::vector<std::size_t> inputs_; ///< Only those that it uses, since a large model has many traces.
    Evaluator<double> value_;
    QuickEnclosure enclosure_;
    QuickEnclosure slope_;
    IntervalBox box_; ///< The inputs, then their slopes.
};

/// The first piece of a step at whose end something `holds`. A piece that `mayHide` it is halved, within a budget.
std::optional<Range> firstPiece(const std::function<bool(double)>& holds, const std::function<bool(Range)>& mayHide);

} // namespace phaselab
