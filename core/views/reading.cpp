#include "core/views/reading.h"

#include "core/base/number_text.h"

#include <algorithm>
#include <cmath>

namespace phaselab {

std::optional<Point> snappedToCurve(const Panel& panel, Point onCanvas, double reach) {
    std::optional<Point> snapped;
    for (const Item& item : panel.items) {
        const auto* line = std::get_if<Polyline>(&item);
        if (line == nullptr)
            continue;
        // Those are guides, leaders and the place of the slider.
        if (const Ink ink = line->stroke.colour.ink; ink == Ink::Muted || ink == Ink::Field || ink == Ink::Highlight)
            continue;
        for (std::size_t k = 1; k < line->points.size(); ++k) {
            const Point from = panel.toCanvas(line->points[k - 1]);
            const Point step = panel.toCanvas(line->points[k]) - from;
            const Point foot = from + Range().clamped(dot(onCanvas - from, step) / dot(step, step)) * step;
            if (length(foot - onCanvas) < reach) {
                reach = length(foot - onCanvas);
                snapped = panel.fromCanvas(foot);
            }
        }
    }
    return snapped;
}

MathText readingOf(const Axis& axis, double position) {
    if (!axis.lanes.empty()) {
        const auto fromTop = static_cast<std::size_t>(std::max(static_cast<double>(axis.lanes.size()) - position, 0.0));
        const std::size_t lane = std::min(fromTop, axis.lanes.size() - 1);
        const auto& [values, title] = axis.lanes[lane];
        return readingOf({values, title}, values.at(axis.spanOfLane(lane).fractionOf(position)));
    }
    const auto valueAt = [&](double offset) {
        const double place = position + offset * axis.range.width() / 1000;
        return axis.logarithmic ? std::pow(10, place) : place;
    };
    const MathText value = mathNumber(simplestBetween(valueAt(-1), valueAt(1)), 15);
    return axis.title.runs.empty() ? value : axis.title + words(" = ") + value;
}

} // namespace phaselab
