#include "core/study/scene.h"

#include "core/integrate/populations.h"
#include "core/study/naming.h"
#include "core/study/view_settings.h"

namespace phaselab {

Scene::Scene(const Study& shown, Solver& answers)
    : study(shown), model(*shown.model), solver(answers), instance{shown.model, shown.values},
      extent(*answers(ExtentRequest{{shown.model, shown.fittedTo}})) {
    for (const auto& [key, range] : study.ranges)
        if (const auto index = model.variableIndex(key))
            extent.box[*index] = range;
    extent.duration = study.duration.value_or(extent.duration);

    seen_ = extent.box;
    seen_.push_back(rangeOf(model.dimension()));
    const auto include = [&](Chart::Direction direction, Range positions) {
        Range& range = seen_[direction.input];
        range = range.including(direction.valueAt(positions.low)).including(direction.valueAt(positions.high));
    };
    for (const auto& [kind, zoom] : study.views)
        if (const auto* plane = std::get_if<PlaneView>(&kind); plane != nullptr && zoom) {
            const Chart chart = chartOf(*plane);
            include(chart.horizontal, zoom->x);
            include(chart.vertical, zoom->y);
        }
}

Range Scene::rangeOf(std::size_t input) const {
    return input < model.dimension() ? extent.box[input] : Range{0, std::abs(extent.duration)};
}

Chart Scene::chartOf(const PlaneView& view) const {
    Chart chart{{1}, {0}};
    if (model.dimension() > 1) {
        const std::vector<std::size_t> axes = chosenVariables(model, {view.horizontal, view.vertical});
        chart = {{axes[0]}, {axes[1]}};
    }
    for (const Range range : extent.box)
        chart.slice.push_back(range.middle());
    if (!study.starts.empty())
        chart.slice = model.stateOf(study.starts.front().coordinates);
    chart.slice.push_back(0);
    chart.slice[chart.horizontal.input] = chart.slice[chart.vertical.input] = 0;
    return chart;
}

const NamedEquilibria& Scene::equilibria() {
    if (equilibria_)
        return *equilibria_;
    NamedEquilibria named{{seen_.begin(), seen_.end() - 1}, std::make_shared<Equilibria>(), {}, study.names};
    if (model.autonomous)
        named.found = solver(EquilibriaRequest{instance, named.box});
    named.populations = std::ranges::count(findPopulations(*solver(instance)).rules, SignRule::Free) == 0;
    named.names = nameEquilibria(named.found->isolated, extent.box, named.populations, named.remembered);
    if (const auto selected = std::ranges::find(named.names, study.selected); selected != named.names.end())
        named.selected = static_cast<std::size_t>(selected - named.names.begin());
    return equilibria_.emplace(std::move(named));
}

OrbitsPtr Scene::orbits(const ParameterValues& values, const std::vector<Start>& starts, Towards direction) {
    // All orbits together keep about this many numbers at the most.
    constexpr std::size_t mostNumbers = 12'000'000;
    constexpr std::size_t mostSteps = 300'000;
    const Range times = seen_.back();
    const double earliest = model.dimension() == 1 ? times.padded(0.05).low : -times.high;

    OrbitsRequest request{{study.model, values}};
    for (const Start& start : starts) {
        const double end =
            direction == Towards::Future ? std::max(times.high, start.time) : std::min(earliest, start.time);
        request.starts.push_back({model.stateOf(start.coordinates), start.time, end});
    }
    IntegrationOptions& options = request.options;
    options.absoluteTolerance *= std::min(std::ranges::min(extent.box, {}, &Range::width).width(), 1.0);
    options.mostSteps =
        std::clamp<std::size_t>(mostNumbers / (3 * model.dimension() + 1) / (starts.size() + 1), 2000, mostSteps);
    if (direction == Towards::Past) {
        options.bounds.emplace(seen_.begin(), seen_.end() - 1);
        for (Range& range : *options.bounds)
            range = range.padded(3);
    }
    return solver(request);
}

} // namespace phaselab
