#include "core/views/layers/series_plot.h"

#include "core/figure/drawing.h"
#include "core/figure/fitting.h"
#include "core/views/layers/data_layer.h"
#include "core/views/layers/stacking.h"

namespace phaselab {
namespace {

/// A curve far from its data would flatten them, so it counts only near them.
State heightsIn(const PlottedSeries& series) {
    State values = mapped(series.data, &Point::y);
    const Range near = values.empty() ? Range{-infinity, infinity}
                                      : Range{std::ranges::min(values), std::ranges::max(values)}.padded(0.6);
    for (const Polyline& curve : series.curves)
        for (const Point point : curve.points)
            if (std::isfinite(point.y))
                values.push_back(near.clamped(point.y));
    for (const Point point : series.band)
        values.push_back(near.clamped(point.y));
    values.insert(values.end(), series.alsoShown.begin(), series.alsoShown.end());
    return values;
}

} // namespace

Picture plotSeries(const std::vector<PlottedSeries>& series, Range times, std::vector<LegendEntry> legend,
                   bool logarithmic, const Framing& framing) {
    const std::vector<State> values = mapped(series, heightsIn);
    const AxisDressing& own = framing.dressing.axes[1];
    const std::vector<std::size_t> laneOf =
        logarithmic || own.title || !own.ticks.empty()
            ? std::vector<std::size_t>(series.size())
            : lanesFor(mapped(values, [](const State& all) {
                  return std::abs(std::ranges::max(all, {}, [](double value) { return std::abs(value); }));
              }));
    std::vector<AxisLane> lanes(std::ranges::max(laneOf) + 1);
    std::vector fitters(lanes.size(), AxisFitter(logarithmic));
    for (std::size_t k = 0; k < series.size(); ++k) {
        for (const double value : values[k])
            fitters[laneOf[k]].add(value);
        MathText& title = lanes[laneOf[k]].title;
        lanes[laneOf[k]] = {fitters[laneOf[k]].range(), title + words(title.runs.empty() ? "" : ", ") + series[k].name};
    }
    Rectangle window = framing.zoom.value_or(Rectangle{times, lanes.front().values});
    Axis up{window.y, estimatedWidth(lanes.front().title, 1) < 14 ? lanes.front().title : MathText(), logarithmic};
    if (lanes.size() > 1)
        up = {{0, static_cast<double>(lanes.size())}, {}, false, {}, lanes};
    Picture picture{framing.panelFor({{window.x, mathName("t")}, up, std::move(legend)})};
    Panel& panel = picture.panel;
    for (std::size_t lane = 1; lane < lanes.size(); ++lane)
        addLevel(panel, static_cast<double>(lane), {{Ink::Muted}, 0.6});
    for (std::size_t k = 0; k < series.size(); ++k) {
        const Range room = lanes.size() > 1 ? up.spanOfLane(laneOf[k]) : up.range;
        const auto placed = [&](const Path& path, bool isHeld) {
            return mapped(path, [&](Point point) {
                const double height = lanes.size() > 1
                                          ? room.at(lanes[laneOf[k]].values.fractionOf(point.y))
                                          : Chart::Direction{0, logarithmic}.positionOf(
                                                logarithmic && isHeld ? std::max(point.y, 1e-300) : point.y);
                return isHeld ? Point{window.x.clamped(point.x), room.clamped(height)}
                              : Point{point.x, lanes.size() == 1 || room.contains(height) ? height : notANumber};
            });
        };
        if (!series[k].band.empty())
            panel.items.insert(panel.items.begin(),
                               Area{{placed(series[k].band, true)}, series[k].colour.faded(0.2), Area::Form::Nested});
        for (const auto& [points, stroke] : series[k].curves)
            addCurve(panel, placed(points, false), stroke);
        addDataPoints(panel, placed(series[k].data, false), series[k].colour);
    }
    return picture;
}

} // namespace phaselab
