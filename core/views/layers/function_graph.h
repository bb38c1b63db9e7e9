#pragma once

#include "core/expr/tape.h"
#include "core/figure/fitting.h"
#include "core/figure/panel.h"

namespace phaselab {

/// The graph of an expression along one of its inputs, with the others held fixed.
class FunctionGraph {
public:
    FunctionGraph(const Tape& tape, State fixed, std::size_t input);

    double operator()(double argument);
    /// Gives the fitter the values over a range, but not those that run up a pole.
    void fit(AxisFitter& fitter, Range arguments);
    /// Smooth in the panel, and broken at poles and jumps.
    Path pathIn(const Panel& panel);

private:
    Interval enclose(Range arguments);
    void append(Path& path, const Panel& panel, Range arguments, int halvings);

    Evaluator<double> values_;
    Evaluator<Interval> enclosures_;
    std::size_t input_;
};

} // namespace phaselab
