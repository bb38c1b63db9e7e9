#pragma once

#include "core/model/system.h"
#include "core/numeric/range.h"

#include <stop_token>

namespace phaselab {

/// A weighted sum of the variables that no orbit changes, such as S + I + R.
struct Total {
    std::size_t leader = 0; ///< A variable of weight 1 that no other total holds.
    std::vector<Rational> weights;
};

/// A basis of the totals that algebra shows to be conserved, whatever the graph's inputs beyond the variables are.
std::vector<Total> conservedTotals(const Graph& graph, std::span<const Node> rates, const std::stop_token& stop = {});

/// Makes each total relax to its value at a start that is given as formulas.
void drawTotals(Graph& graph, std::span<Node> rates, std::span<const Total> totals, std::span<const Node> start,
                Node rate = Graph::one);

/// Makes each total relax, at that rate, to its value at the start. Where the totals have those values the motion is
/// as before, so the equilibria there are now the only ones, and are stable if they are so within their totals.
void pinTotals(Rates& system, std::span<const Total> totals, const State& start, double rate);

} // namespace phaselab
