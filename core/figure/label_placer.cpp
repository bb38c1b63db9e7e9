#include "core/figure/label_placer.h"

#include <array>

namespace phaselab {
namespace {

constexpr double cellSize = 3;
constexpr float lineWeight = 1;
constexpr float solidWeight = 200;

std::size_t cellOf(double position, std::size_t count) {
    return std::min<std::size_t>(std::max(static_cast<int>(position * (1 / cellSize)), 0), count - 1);
}

Rectangle boxOf(const Panel& panel, const Label& label) {
    const double height = panel.canvas.fontSize * label.scale;
    const double width = estimatedWidth(label.text, height);
    const Point corner =
        panel.toCanvas(label.at) + label.offset - Point{label.anchor.x * width, label.anchor.y * height};
    return {{corner.x, corner.x + width}, {corner.y, corner.y + height}};
}

} // namespace

LabelPlacer::LabelPlacer(Panel& panel)
    : panel_(panel), columns_(static_cast<std::size_t>(panel.canvas.width / cellSize) + 1),
      rows_(static_cast<std::size_t>(panel.canvas.height / cellSize) + 1), ink_(columns_ * rows_) {
    for (const Item& item : panel.items) {
        if (const auto* line = std::get_if<Polyline>(&item))
            markLine(*line);
        if (const auto* label = std::get_if<Label>(&item))
            mark(boxOf(panel, *label), solidWeight);
        if (const auto* marker = std::get_if<Marker>(&item); marker != nullptr && marker->shape != Shape::Ring) {
            const auto [x, y] = panel.toCanvas(marker->at);
            const double reach = marker->radius / 2;
            mark({{x - reach, x + reach}, {y - reach, y + reach}}, solidWeight);
        }
    }
}

template <class Visit>
void LabelPlacer::forCells(const Rectangle& area, const Visit& visit) const {
    for (std::size_t row = cellOf(area.y.low, rows_); row <= cellOf(area.y.high, rows_); ++row)
        for (std::size_t column = cellOf(area.x.low, columns_); column <= cellOf(area.x.high, columns_); ++column)
            visit(row * columns_ + column);
}

void LabelPlacer::mark(const Rectangle& area, float weight) {
    forCells(area, [&](std::size_t cell) { ink_[cell] = std::max(ink_[cell], weight); });
}

void LabelPlacer::markLine(const Polyline& line) {
    const auto weight = static_cast<float>(lineWeight * line.stroke.colour.strength);
    Point from = panel_.toCanvas(line.points.front());
    for (const Point point : line.points) {
        const Point to = panel_.toCanvas(point);
        const int pieces = static_cast<int>(length(to - from) / (1.4 * cellSize)) + 1;
        const Point piece = 1.0 / pieces * (to - from);
        for (int done = 0; done < pieces; ++done) {
            from = from + piece;
            float& cell = ink_[cellOf(from.y, rows_) * columns_ + cellOf(from.x, columns_)];
            cell = std::max(cell, weight);
        }
        from = to;
    }
}

double LabelPlacer::costOf(const Rectangle& area) const {
    const Rectangle& frame = panel_.frame;
    const double outside = std::max(frame.x.low + 1 - area.x.low, 0.0) + std::max(area.x.high + 1 - frame.x.high, 0.0) +
                           std::max(frame.y.low + 1 - area.y.low, 0.0) + std::max(area.y.high + 1 - frame.y.high, 0.0);
    double cost = outside > 0 ? solidWeight * (1 + outside) : 0;
    forCells(area, [&](std::size_t cell) { cost += ink_[cell]; });
    return cost;
}

void LabelPlacer::add(Point at, MathText text, Colour colour, double scale, Need need) {
    constexpr std::array<Point, 8> sides{{{1, 1}, {-1, 1}, {1, -1}, {-1, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    // Each later choice must be clearly better, so that a label does not flit about during a drag.
    constexpr double reluctance = 0.35;
    constexpr double nearest = 6.5;
    Label trial{at, {}, {}, std::move(text), colour, scale, true};
    Label best = trial;
    double least = std::numeric_limits<double>::infinity();
    double handicap = 0;
    for (const double distance : {nearest, 2 * nearest, 4 * nearest, 7 * nearest})
        for (const Point side : sides) {
            handicap += reluctance;
            trial.offset = distance * unit(side);
            trial.anchor = {(1 - side.x) / 2, (1 - side.y) / 2};
            if (const double cost = costOf(boxOf(panel_, trial)) + handicap + distance / 6; cost < least) {
                least = cost;
                best = trial;
            }
        }
    if (need == Need::IfClear && least >= solidWeight)
        return;
    mark(boxOf(panel_, best), solidWeight);
    if (const Point side = unit(best.offset); length(best.offset) > 1.5 * nearest) {
        const Point from = panel_.toCanvas(at);
        panel_.items.emplace_back(Polyline{
            {panel_.fromCanvas(from + 4.5 * side), panel_.fromCanvas(from + best.offset)}, {{Ink::Muted}, 0.6}});
    }
    panel_.items.emplace_back(std::move(best));
}

void LabelPlacer::addOver(Point at, MathText text, Colour colour, bool clearsBehind) {
    Label label{at, {}, {0.5, 0.5}, std::move(text), colour, 0.78, clearsBehind};
    if (costOf(boxOf(panel_, label)) >= solidWeight)
        return;
    mark(boxOf(panel_, label), solidWeight);
    panel_.items.emplace_back(std::move(label));
}

} // namespace phaselab
