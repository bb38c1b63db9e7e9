#pragma once

#include "core/expr/graph.h"
#include "core/numeric/point.h"

namespace phaselab {

/// A plane through the space of the variables and time, along two of them.
struct Chart {
    struct Direction {
        std::size_t input = 0; ///< A variable's index, or their count for time.
        bool logarithmic = false;

        [[nodiscard]] double positionOf(double value) const { return logarithmic ? std::log10(value) : value; }
        [[nodiscard]] double valueAt(double position) const { return logarithmic ? std::pow(10, position) : position; }
        bool operator==(const Direction&) const = default;
    };

    Direction horizontal;
    Direction vertical;
    State slice; ///< The variables, then time. The two that the chart runs along are ignored.

    /// `values` need hold the time only if the chart runs along it.
    [[nodiscard]] Point pointOf(std::span<const double> values) const {
        return {horizontal.positionOf(values[horizontal.input]), vertical.positionOf(values[vertical.input])};
    }
    /// The variables, then time.
    [[nodiscard]] State valuesAt(Point point) const;
    /// Rebuilds expressions of the variables and time in `graph`, as functions of the chart's two coordinates.
    std::vector<Node> restricted(Graph& graph, const Graph& source, std::span<const Node> roots) const;

    /// The part of a window that a box of the variables covers.
    [[nodiscard]] Rectangle partOf(const Rectangle& window, const Box& box) const;

    bool operator==(const Chart&) const = default;
};

} // namespace phaselab
