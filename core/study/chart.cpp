#include "core/study/chart.h"

namespace phaselab {

State Chart::valuesAt(Point point) const {
    State values = slice;
    values[horizontal.input] = horizontal.valueAt(point.x);
    values[vertical.input] = vertical.valueAt(point.y);
    return values;
}

std::vector<Node> Chart::restricted(Graph& graph, const Graph& source, std::span<const Node> roots) const {
    std::vector<Node> inputs = mapped(slice, [&](double value) { return graph.constant(decimalOf(value)); });
    const auto along = [&](Direction direction, Node position) {
        const Node natural = graph.multiply(position, graph.make(Op::Log, graph.constant(10)));
        inputs[direction.input] = direction.logarithmic ? graph.make(Op::Exp, natural) : position;
    };
    along(horizontal, graph.input(0));
    along(vertical, graph.input(1));
    return graph.substitute(source, roots, inputs);
}

Rectangle Chart::partOf(const Rectangle& window, const Box& box) const {
    const auto along = [&](Direction direction, Range whole) {
        const auto positionOf = [&](double value) {
            return direction.logarithmic && value <= 0 ? whole.low : whole.clamped(direction.positionOf(value));
        };
        return direction.input < box.size()
                   ? Range{positionOf(box[direction.input].low), positionOf(box[direction.input].high)}
                   : whole;
    };
    return {along(horizontal, window.x), along(vertical, window.y)};
}

} // namespace phaselab
