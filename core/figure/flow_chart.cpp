#include "core/figure/flow_chart.h"

#include "core/base/mapped.h"
#include "core/figure/drawing.h"
#include "core/numeric/interval.h"
#include "core/numeric/paths.h"

namespace phaselab {
namespace {

constexpr double flowLabelScale = 0.9;
constexpr double boxHeight = 2.2;
constexpr double rowPitch = 5.8;
constexpr double stubLength = 1.9;

Rectangle boxAbout(Point middle, Point size) {
    return {{middle.x - size.x / 2, middle.x + size.x / 2}, {middle.y - size.y / 2, middle.y + size.y / 2}};
}

Rectangle grownBy(const Rectangle& box, double margin) {
    return {{box.x.low - margin, box.x.high + margin}, {box.y.low - margin, box.y.high + margin}};
}

bool doOverlap(const Rectangle& a, const Rectangle& b) {
    return a.x.low < b.x.high && b.x.low < a.x.high && a.y.low < b.y.high && b.y.low < a.y.high;
}

Point sizeOfLabel(const MathText& label) {
    return {estimatedWidth(label, flowLabelScale), 1.1 * flowLabelScale};
}

/// From a point inside the box to where the ray leaves it.
Point exitFrom(const Rectangle& box, Point inside, Point direction) {
    return clippedSegment(inside, inside + 100 * unit(direction), box).value_or(std::pair(inside, inside)).second;
}

class ChartArranger {
public:
    explicit ChartArranger(FlowChart& chart) : chart_(chart) {}

    void run() {
        placeBoxes();
        std::vector<FlowChart::Arrow*> order;
        std::ranges::transform(chart_.arrows, std::back_inserter(order), [](FlowChart::Arrow& one) { return &one; });
        // The short arrows have the first claim on the room, and those to nowhere take what is left.
        std::ranges::stable_sort(order, {}, [&](const FlowChart::Arrow* one) {
            return one->from && one->to ? length(middleOf(*one->to) - middleOf(*one->from)) : one->to ? 1e3 : 2e3;
        });
        const auto stubs = std::ranges::find_if(order, [](const auto* one) { return !one->from || !one->to; });
        std::for_each(order.begin(), stubs, [&](auto* one) { routeBetweenBoxes(*one); });
        std::for_each(order.begin(), stubs, [&](auto* one) { labelAlong(*one); });
        std::for_each(stubs, order.end(), [&](auto* one) { addStub(*one); });
    }

private:
    [[nodiscard]] Point middleOf(std::size_t box) const { return chart_.boxes[box].outline.at({0.5, 0.5}); }

    void placeBoxes() {
        double width = 2.6;
        std::map<double, double> gaps;
        for (const FlowChart::Compartment& box : chart_.boxes) {
            width = std::max(width, estimatedWidth(box.name, 1) + 1.2);
            gaps[box.cell.x] = 3.6;
        }
        for (const FlowChart::Arrow& arrow : chart_.arrows) {
            const double from = chart_.boxes[arrow.from.value_or(arrow.to.value_or(0))].cell.x;
            const double to = chart_.boxes[arrow.to.value_or(arrow.from.value_or(0))].cell.x;
            if (double& gap = gaps[std::min(from, to)]; std::abs(to - from) <= 1)
                gap = std::max(gap, sizeOfLabel(arrow.label).x + (from == to ? 1.2 - width / 2 : 1.3));
        }
        double x = 0;
        for (const auto& [column, gap] : gaps) {
            for (FlowChart::Compartment& box : chart_.boxes)
                if (box.cell.x == column)
                    box.outline = boxAbout({x, -rowPitch * box.cell.y}, {width, boxHeight});
            x += width + gap;
        }
    }

    /// Of all that is placed, but for one arrow's own route.
    [[nodiscard]] double costOfRoom(const Rectangle& room, const FlowChart::Arrow& own) const {
        double cost = 0;
        for (const FlowChart::Compartment& box : chart_.boxes)
            cost += doOverlap(room, box.outline) ? 30 : 0;
        for (const FlowChart::Arrow& other : chart_.arrows)
            if (&other != &own) {
                cost += other.labelBox.x.width() > 0 && doOverlap(grownBy(room, 0.2), other.labelBox) ? 30 : 0;
                // A label beside another arrow would be taken for that one's.
                cost += (clipped(other.route, room).empty() ? 0 : 12) +
                        (clipped(other.route, grownBy(room, 0.5)).empty() ? 0 : 2);
            }
        return cost;
    }

    [[nodiscard]] double costOfRoute(const Path& route, const FlowChart::Arrow& own) const {
        double cost = 0;
        for (std::size_t i = 0; i < chart_.boxes.size(); ++i)
            if (i != own.from && i != own.to && !clipped(route, grownBy(chart_.boxes[i].outline, 0.5)).empty())
                cost += 40;
        for (const FlowChart::Arrow& other : chart_.arrows) {
            cost += other.labelBox.x.width() > 0 && !clipped(route, other.labelBox).empty() ? 20 : 0;
            const auto touches = std::ranges::count_if(route, [&](Point point) {
                return !clipped(other.route, boxAbout(point, {0.6, 0.6})).empty();
            });
            cost += touches == 0 ? 0 : 3 + 0.4 * static_cast<double>(touches);
        }
        return cost;
    }

    /// A cubic curve whose middle stands `bend` to the left of the straight line, itself moved left by `shift`.
    [[nodiscard]] Path curveOf(const FlowChart::Arrow& arrow, double shift, double bend) const {
        constexpr int pieces = 48;
        const Point chord = middleOf(*arrow.to) - middleOf(*arrow.from);
        const Point left = perpendicular(unit(chord));
        const Point start = middleOf(*arrow.from) + shift * left;
        const Point lift = 4 * bend / 3 * left;
        const Point first = exitFrom(chart_.boxes[*arrow.from].outline, start, 0.12 * chord + lift);
        const Point last = exitFrom(chart_.boxes[*arrow.to].outline, start + chord, lift - 0.12 * chord);
        const Point across = last - first;
        Path route;
        for (int k = 0; k <= pieces; ++k) {
            const double s = static_cast<double>(k) / pieces;
            const double ease = 3 * s * (1 - s) * (0.12 * (1 - s) + 0.88 * s) + s * s * s;
            route.push_back(first + (bend == 0 ? s : ease) * across + 3 * s * (1 - s) * lift);
        }
        return route;
    }

    void routeBetweenBoxes(FlowChart::Arrow& arrow) const {
        const bool hasTwin = std::ranges::any_of(chart_.arrows, [&](const FlowChart::Arrow& other) {
            return other.from == arrow.to && other.to == arrow.from;
        });
        const double upward = middleOf(*arrow.to).x < middleOf(*arrow.from).x ? -1 : 1;
        double least = infinity;
        Path best;
        for (const double bend : {0.0, 1.6, -1.6, 2.8, -2.8, 4.2, -4.2, 6.0, -6.0, 8.5, -8.5}) {
            Path route = curveOf(arrow, hasTwin && bend == 0 ? 0.4 : 0, upward * bend);
            // Deaths are drawn below, so an arc goes above if it can.
            if (const double cost = costOfRoute(route, arrow) + (bend == 0 ? 0 : 3) + (bend < 0 ? -1.3 : 0.8) * bend;
                cost < least) {
                least = cost;
                best = std::move(route);
            }
        }
        arrow.route = std::move(best);
    }

    /// The room of a label that stands clear of a line through the point, on the side of the unit normal.
    static Rectangle roomBeside(Point point, Point normal, Point size) {
        return boxAbout(point + (0.22 + (std::abs(normal.x) * size.x + std::abs(normal.y) * size.y) / 2) * normal,
                        size);
    }

    void labelAlong(FlowChart::Arrow& arrow) const {
        double least = infinity;
        for (const double share : {0.5, 0.42, 0.58, 0.33, 0.67, 0.22, 0.78})
            for (const double side : {1, -1}) {
                const auto k = static_cast<std::size_t>(share * static_cast<double>(arrow.route.size() - 1));
                const Point normal = side * perpendicular(unit(arrow.route[k + 1] - arrow.route[k - 1]));
                const Rectangle room = roomBeside(arrow.route[k], normal, sizeOfLabel(arrow.label));
                const double cost = costOfRoom(room, arrow) + 4 * std::abs(share - 0.5) - 0.3 * normal.y -
                                    0.1 * normal.x + (clipped(arrow.route, room).empty() ? 0 : 8);
                if (cost < least) {
                    least = cost;
                    arrow.labelBox = room;
                }
            }
    }

    /// Births come from the left or from above, and deaths go down, where those ways are free.
    void addStub(FlowChart::Arrow& arrow) const {
        const std::size_t box = arrow.from.value_or(arrow.to.value_or(0));
        const std::vector<Point> ways =
            arrow.to ? Path{{-1, 0}, {0, 1}, {-1, 1}, {0, -1}, {-1, -1}, {1, 1}, {1, -1}, {1, 0}}
                     : Path{{0, -1}, {0, 1}, {1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}, {-1, 0}};
        const Point size = sizeOfLabel(arrow.label);
        double least = infinity;
        FlowChart::Arrow best = arrow;
        for (std::size_t k = 0; k < ways.size(); ++k) {
            const Point way = unit(ways[k]);
            const Point first = exitFrom(chart_.boxes[box].outline, middleOf(box), way);
            const Path route = mapped(std::array{0.0, 0.25, 0.5, 0.75, 1.0},
                                      [&](double share) { return first + share * stubLength * way; });
            const Rectangle room =
                boxAbout(route.back() + Point{ways[k].x * (size.x / 2 + 0.2), ways[k].y * (size.y / 2 + 0.1)}, size);
            const double cost = costOfRoute(route, arrow) + costOfRoom(grownBy(room, 0.15), arrow) +
                                0.3 * static_cast<double>(k) + (isBetweenBoxes(room, box) ? 2.5 : 0);
            if (cost < least) {
                least = cost;
                best.route = arrow.to ? Path(route.rbegin(), route.rend()) : route;
                best.labelBox = room;
            }
        }
        arrow = std::move(best);
    }

    /// There an arrow to nowhere would seem to lead to the other box.
    [[nodiscard]] bool isBetweenBoxes(const Rectangle& room, std::size_t own) const {
        return std::ranges::any_of(chart_.boxes, [&](const FlowChart::Compartment& box) {
            return &box != &chart_.boxes[own] && doOverlap(grownBy(room, 1.2), box.outline);
        });
    }

    FlowChart& chart_;
};

} // namespace

Rectangle FlowChart::bounds() const {
    Rectangle whole = boxes.front().outline;
    const auto hold = [&](const Path& points) {
        for (const Point point : points)
            whole = {whole.x.including(point.x), whole.y.including(point.y)};
    };
    for (const Compartment& box : boxes)
        hold(outlineOf(box.outline));
    for (const Arrow& arrow : arrows) {
        hold(arrow.route);
        hold(outlineOf(arrow.labelBox));
    }
    return grownBy(whole, 0.3);
}

void arrange(FlowChart& chart) {
    ChartArranger(chart).run();
}

void addFlowChart(Panel& panel, const FlowChart& chart) {
    constexpr double headLength = 0.6;
    const double em = panel.scale().x;
    const double scale = em / panel.canvas.fontSize;
    const auto write = [&](const Rectangle& room, const MathText& text, double size) {
        if (panel.window().contains(room.at({0.5, 0.5})))
            panel.items.emplace_back(Label{.at = room.at({0.5, 0.5}), .text = text, .scale = size * scale});
    };
    for (std::size_t i = 0; i < chart.boxes.size(); ++i) {
        const Rectangle& outline = chart.boxes[i].outline;
        const Point low = panel.window().nearestTo(outline.at({0, 0}));
        const Point high = panel.window().nearestTo(outline.at({1, 1}));
        panel.items.emplace_back(rectangleArea({{low.x, high.x}, {low.y, high.y}}, seriesColour(i).faded(0.16)));
        addCurve(panel, borderOf(outline, {}).points, {{}, 0.07 * em});
        write(outline, chart.boxes[i].name, 1.1);
    }
    for (const FlowChart::Arrow& arrow : chart.arrows) {
        Path shaft = arrow.route;
        const Point tip = shaft.back();
        while (shaft.size() > 1 && length(shaft.back() - tip) < headLength)
            shaft.pop_back();
        const Point along = unit(tip - shaft.back());
        shaft.push_back(tip - 0.6 * headLength * along);
        addCurve(panel, shaft, {{}, 0.07 * em, arrow.dash});
        if (panel.window().contains(tip))
            panel.items.emplace_back(
                Arrows{{{tip - headLength / 2 * along, along}}, Arrows::Form::HeadOnly, {}, headLength * em});
        write(arrow.labelBox, arrow.label, flowLabelScale);
    }
}

} // namespace phaselab
