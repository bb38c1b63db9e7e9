#include "core/views/layers/field_layer.h"

namespace phaselab {
namespace {

Tape ratesOnChart(const System& system, const Chart& chart) {
    const auto rateOf = [&](Chart::Direction direction) {
        return direction.input < system.dimension() ? system.rates[direction.input] : Graph::one;
    };
    Graph graph;
    const auto roots =
        chart.restricted(graph, system.graph, std::array{rateOf(chart.horizontal), rateOf(chart.vertical)});
    return compileTape(graph, roots, 2);
}

} // namespace

ChartField::ChartField(const System& system, const Chart& chart) : chart_(chart), rates_(ratesOnChart(system, chart)) {}

Point ChartField::rates(Point point) {
    const auto values = rates_(std::array{point.x, point.y});
    return {values[0], values[1]};
}

Point ChartField::velocity(Point point) {
    const auto stretch = [](Chart::Direction direction, double position) {
        return direction.logarithmic ? direction.valueAt(position) * std::log(10) : 1;
    };
    const Point rate = rates(point);
    return {rate.x / stretch(chart_.horizontal, point.x), rate.y / stretch(chart_.vertical, point.y)};
}

void addField(Panel& panel, ChartField& field, Arrows::Form form) {
    const double spacing = std::max(std::sqrt(panel.frame.x.width() * panel.frame.y.width()) / 21, 15.0);
    const int columns = static_cast<int>(std::lround(panel.frame.x.width() / spacing));
    const int rows = static_cast<int>(std::lround(panel.frame.y.width() / spacing));
    Arrows arrows{{}, form, {Ink::Field}, std::min(0.56 * spacing, 13.0)};
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns; ++column) {
            const Point at = panel.window().padded(-0.028).at({(column + 0.5) / columns, (row + 0.5) / rows});
            if (const Point direction = panel.directionOf(field.velocity(at)); isFinite(direction))
                arrows.arrows.push_back({at, direction});
        }
    panel.items.emplace_back(std::move(arrows));
}

void addCrossings(Panel& panel, ChartField& field, const Path& nullcline, Point across, Colour colour) {
    constexpr double spacing = 42;
    Arrows arrows{{}, Arrows::Form::Whole, colour, 14};
    double untilNext = spacing / 2;
    for (std::size_t i = 1; i < nullcline.size(); ++i) {
        untilNext -= length(panel.toCanvas(nullcline[i]) - panel.toCanvas(nullcline[i - 1]));
        if (untilNext > 0 || !panel.window().padded(-0.015).contains(nullcline[i]))
            continue;
        untilNext = spacing;
        if (const Point direction = unit(dot(field.rates(nullcline[i]), across) * across); isFinite(direction))
            arrows.arrows.push_back({nullcline[i], direction});
    }
    panel.items.emplace_back(std::move(arrows));
}

} // namespace phaselab
