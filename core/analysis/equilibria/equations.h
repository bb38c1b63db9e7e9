#pragma once

#include "core/expr/tape.h"
#include "core/numeric/interval_box.h"
#include "core/numeric/scales.h"
#include "core/numeric/spectrum.h"

namespace phaselab {

/// As many equations as unknowns, on a box. Not for sharing between threads.
class Equations {
public:
    /// The unknowns are the graph's first inputs; the roots may use no other. The floors are those of Scales.
    Equations(Graph graph, const std::vector<Node>& roots, Box box, State floors = {});

    [[nodiscard]] std::size_t size() const { return box().size(); }
    [[nodiscard]] const Box& box() const { return scales_.box; }
    [[nodiscard]] const Scales& scales() const { return scales_; }
    /// About how many interval operations one test of a box takes.
    [[nodiscard]] std::size_t cost() const;

    // Each result lasts until the next call of the same function.
    std::span<const double> values(const State& point) { return values_(point); }
    std::span<const Interval> enclose(const IntervalBox& box) { return enclosures_(box); }
    const IntervalMatrix& encloseJacobian(const IntervalBox& box);

    /// Whether all the equations hold at the point, as far as rounding lets one tell.
    bool vanishAt(const State& point);
    /// Whether an exponential or a tanh is so near its limit there that rounding alone can make a zero, as in
    /// 1 − tanh(x) for large x.
    bool saturateAt(const State& point);
    /// A zero near the start, by damped Gauss–Newton steps, which also converge onto a curve of zeros.
    std::optional<State> zeroNear(State start);
    /// The directions, in units of the box's widths, along which the equations do not change to first order.
    std::vector<State> flatDirections(const State& point);
    /// The distance in units of the box's widths.
    [[nodiscard]] double distance(const State& a, const State& b) const;

private:
    bool vanishWithinRoundingOf(const State& point);
    /// Multiplies the columns by the scales, and brings each row to size 1. Returns the rows' former sizes.
    State normalise(Matrix& jacobian, const State& scales) const;

    Scales scales_;
    Evaluator<double> values_;
    Evaluator<Interval> enclosures_;
    Evaluator<double> slopes_;
    Evaluator<Interval> slopeEnclosures_;
    Evaluator<double> saturations_;
    IntervalMatrix jacobian_;
};

/// The roots, then the derivatives of each by the first inputs.
Tape tapeWithJacobian(Graph& graph, std::vector<Node> roots, std::size_t inputs);

/// The point, widened along each unknown by that fraction of its scale.
IntervalBox boxNear(const State& point, const Scales& scales, double fraction);

/// The point with the fewest digits in the box.
State simplestIn(const IntervalBox& box);

} // namespace phaselab
