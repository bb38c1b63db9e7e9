#include "core/views/layers/return_layers.h"

#include "core/figure/drawing.h"
#include "core/figure/stipple.h"
#include "core/views/layers/global_layers.h"

namespace phaselab {
namespace {

Marker markerOfOrbit(Stability stability, Point at = {}) {
    return {at, stability == Stability::Stable ? Shape::Filled : Shape::Hollow, cycleStroke(stability).colour, 2.6};
}

DataTable::Columns columnsOf(const Recorder& recorder, std::size_t count) {
    DataTable::Columns columns(count);
    for (std::size_t i = 0; i < count; ++i)
        columns[i] = recorder.columnOf(i);
    return columns;
}

} // namespace

void addCloud(Panel& panel, const Path& points, Colour colour) {
    constexpr std::size_t fewPlaces = 120;
    Stipple fine = stippleOf(panel, points, colour, 0.7);
    if (fine.runs.size() > fewPlaces)
        panel.items.emplace_back(std::move(fine));
    else
        for (const Path& run : fine.runs)
            addMarker(panel, {0.5 * (run[0] + run[1]), Shape::Filled, colour, 1});
}

void addIterates(Panel& panel, const Path& path, Colour colour, bool joined) {
    constexpr std::size_t longestInDiscs = 300;
    if (path.size() > longestInDiscs)
        return addCloud(panel, path, colour);
    if (joined)
        addCurve(panel, path, {colour.faded(0.22), 0.4});
    for (const Point point : path)
        addMarker(panel, {point, Shape::Filled, colour, path.size() > 80 ? 0.6 : 1.1});
}

PeriodicLayer::PeriodicLayer(Scene& scene) : scene_(scene) {
    if (const auto found = periodicOrbitsOf(scene); found && *found)
        orbits = (*found)->isolated;
    std::erase_if(orbits, [&](const PeriodicOrbit& one) {
        return scene.model.is<Iterated>() &&
               (one.points.size() == 1 || (one.points.size() > 2 && one.stability() != Stability::Stable));
    });
}

std::vector<LegendEntry> PeriodicLayer::legend() const {
    std::vector<LegendEntry> entries;
    for (const auto& [stability, name] : {std::pair{Stability::Stable, message("stable periodic orbit")},
                                          {Stability::Unstable, message("unstable periodic orbit")}})
        if (std::ranges::count(orbits, stability, &PeriodicOrbit::stability) > 0)
            entries.push_back(scene_.model.is<Iterated>()
                                  ? LegendEntry{.text = words(toText(name)), .marker = markerOfOrbit(stability)}
                                  : LegendEntry{words(toText(name)), cycleStroke(stability)});
    // An empty entry keeps the row, so that the axes do not jump when one is born.
    entries.resize(std::max<std::size_t>(entries.size(), 1));
    return entries;
}

void PeriodicLayer::drawAttractors(Panel& panel, const Projection& project, const Recorder& recorder) const {
    if (!scene_.model.is<Iterated>() || scene_.isLarge())
        return;
    Path cloud;
    const auto found = scene_.solver(sectionRequestOf(scene_));
    for (const std::vector<State>& points : *found ? std::span(**found) : std::span<const std::vector<State>>()) {
        std::ranges::transform(points, std::back_inserter(cloud), project);
        if (recorder && !points.empty())
            recorder.rows("later iterates", columnsOf(recorder, points.front().size()), points);
    }
    panel.items.emplace_back(stippleOf(panel, cloud, seriesColour(0), 0.7));
}

void PeriodicLayer::draw(Panel& panel, const Projection& project, bool overTime, const Recorder& recorder) const {
    constexpr long mostTurns = 200;
    for (const PeriodicOrbit& one : orbits) {
        const std::vector<State>& states = one.outline.empty() ? one.points : one.outline;
        if (recorder)
            recorder.rows(std::string(nameOf(one.stability()).pattern) + " periodic orbit",
                          columnsOf(recorder, states.front().size()), states);
        const Range times = overTime ? panel.horizontal.range : Range{0, 0};
        const double first = std::floor(times.low / one.period);
        Path path;
        for (long turn = 0; turn <= std::min(std::lround(std::ceil(times.width() / one.period)), mostTurns); ++turn)
            for (const State& state : states)
                path.push_back(project(state) + Point{(first + static_cast<double>(turn)) * one.period, 0});
        if (!one.outline.empty())
            addCurve(panel, path, cycleStroke(one.stability()));
        for (const Point point : one.outline.empty() ? path : Path())
            addMarker(panel, markerOfOrbit(one.stability(), point));
    }
}

} // namespace phaselab
