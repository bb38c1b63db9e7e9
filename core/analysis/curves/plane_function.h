#pragma once

#include "core/expr/tape.h"
#include "core/numeric/point.h"

namespace phaselab {

/// A function of the graph's first two inputs, with what it takes to find its zeros along a segment.
class PlaneFunction {
public:
    struct Sample {
        Point at;
        double value = 0;
        Point gradient;
    };

    PlaneFunction(Graph& graph, Node root);

    Sample sample(Point point);
    Interval enclose(const Rectangle& rectangle);
    /// Up to two zeros, in order from `from`: crossings, touching points and zeros at the domain's edge.
    /// A change of sign across a pole or a jump is not a zero.
    Path zerosBetween(Sample from, Sample to);

private:
    /// The last sample from `inside` toward `outside` for which the predicate holds.
    template <class Predicate>
    Sample lastWhere(Sample inside, Point outside, const Predicate& holds);
    /// Where `measure` changes sign between the samples.
    template <class Measure>
    Sample signChange(Sample from, Sample to, const Measure& measure);
    bool vanishesAt(Point point);
    Path crossing(const Sample& from, const Sample& to);

    Evaluator<double> values_;
    Evaluator<Interval> enclosures_;
};

} // namespace phaselab
