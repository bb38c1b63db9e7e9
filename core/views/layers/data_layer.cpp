#include "core/views/layers/data_layer.h"

#include "core/base/names.h"
#include "core/figure/drawing.h"
#include "core/study/data/fit_requests.h"

namespace phaselab {
namespace {

constexpr double dataRadius = 2.1;

void forEachValueColumn(Scene& scene, const std::function<void(const Observed&)>& take) {
    if (const auto read = observationsIn(scene.study, scene.solver); read && *read)
        for (const Observed& one : (*read)->observed)
            if (one.kind == Observed::Kind::Value)
                take(one);
}

} // namespace

std::vector<std::string> observedFormulas(Scene& scene) {
    std::vector<std::string> formulas;
    forEachValueColumn(scene, [&](const Observed& one) { formulas.push_back(one.formula); });
    return formulas;
}

Path dataAlong(Scene& scene, std::string_view formula) {
    Path points;
    forEachValueColumn(scene, [&](const Observed& one) {
        for (const auto& [times, value] :
             nameKey(one.formula) == nameKey(formula) ? std::span(one.rows) : std::span<const Observed::Row>())
            points.push_back({times.high, value});
    });
    return points;
}

Path dataOn(Scene& scene, const Chart& chart) {
    Path up = dataAlong(scene, scene.model.variables[chart.vertical.input].name);
    if (chart.horizontal.input == scene.model.dimension())
        return up;
    std::multimap<double, double> heights;
    for (const auto [time, value] : up)
        heights.emplace(time, value);
    Path points;
    for (const auto [time, value] : dataAlong(scene, scene.model.variables[chart.horizontal.input].name))
        if (const auto height = heights.lower_bound(time); height != heights.end() && height->first == time)
            points.push_back({value, heights.extract(height).mapped()});
    return points;
}

void addDataPoints(Panel& panel, const Path& positions, Colour colour) {
    constexpr std::size_t mostDrawn = 1000;
    for (std::size_t k = 0; k < positions.size(); k += 1 + (positions.size() - 1) / mostDrawn)
        addMarker(panel, {positions[k], Shape::Ring, colour, positions.size() > 120 ? dataRadius / 2 : dataRadius});
}

LegendEntry dataLegend(Colour colour) {
    return {.text = words(toText(message("data"))), .marker = Marker{{}, Shape::Ring, colour, dataRadius}};
}

} // namespace phaselab
