#include "core/continuation/bifurcation_curves.h"

#include "core/base/number_text.h"
#include "core/base/parallel.h"
#include "core/continuation/equilibrium_branches.h"
#include "core/continuation/equilibrium_curves.h"
#include "core/continuation/periodic/cycle_branches.h"
#include "core/continuation/periodic/cycle_curves.h"

namespace phaselab {
namespace {

/// A line across the map, on which one parameter varies.
struct Cut {
    std::size_t along = 0;
    double fixed = 0; ///< The other one.
    bool seeksCycles = true;
    bool searches = false; ///< For cycles that come from no Hopf point.
    VariationSurvey survey;
    std::vector<SpecialPoint> points; ///< Of its equilibria.

    [[nodiscard]] Loop::Parameters placed(double varying, double other) const {
        return along == 0 ? std::array{varying, other} : std::array{other, varying};
    }
};

std::vector<Cut> gridOfCuts(const VariationSurvey& survey, int effort) {
    constexpr int lines = 11;
    std::vector<Cut> cuts;
    for (const std::size_t along : {0U, 1U})
        for (int line = 0; line < lines; ++line)
            // The outer lines keep just off the edges, where a parameter is often 0 and the model degenerate.
            cuts.push_back(
                {along, survey.valueAt(1 - along, std::lerp(0.0043, 0.9931, static_cast<double>(line) / (lines - 1))),
                 line % 2 == 1 || effort > 1, line % 4 == 1 || effort > 1});
    return cuts;
}

/// Curves of cycles begin at the points where stretches of a Hopf curve end, and may stay very near.
std::vector<Cut> cutsBesidePoints(const BifurcationCurves& found, const Scales& scales) {
    const std::size_t first = scales.box.size() - 2;
    std::vector<Cut> cuts;
    for (const auto& [type, criticality, points] : found.curves)
        for (const Path& path : type == BifurcationType::Hopf
                                    ? std::vector{points, Path(points.rbegin(), points.rend())}
                                    : std::vector<Path>()) {
            const auto offsetTo = [&](Point point) {
                return Point{(point.x - path[0].x) / scales.at(first, path[0].x),
                             (point.y - path[0].y) / scales.at(first + 1, path[0].y)};
            };
            if (path.size() < 3 || std::ranges::none_of(found.points, [&](const BifurcationCurves::Special& point) {
                    return length(offsetTo(point.parameters)) < 1e-5;
                }))
                continue;
            const Point beside = *std::find_if(path.begin() + 1, path.begin() + std::ssize(path) / 2,
                                               [&](Point point) { return length(offsetTo(point)) > 0.02; });
            const bool isUpright = std::abs(offsetTo(beside).y) > std::abs(offsetTo(beside).x);
            cuts.push_back({isUpright ? 0U : 1U, rounded(isUpright ? beside.y : beside.x, 9)});
        }
    return cuts;
}

void followEquilibriaOn(std::span<Cut> cuts, const Variation& variation, const std::stop_token& stop) {
    constexpr std::size_t samples = 4;
    forEachInParallel(cuts.size(), [&](std::size_t k) {
        if (stop.stop_requested())
            return;
        Variation line = variation;
        line.values[variation.varied[1 - cuts[k].along].key] = decimalOf(cuts[k].fixed);
        line.varied = {variation.varied[cuts[k].along]};
        Family family(surveyOf(line, samples, stop));
        cuts[k].points = traceEquilibria(family, stop).points;
        cuts[k].survey = family.survey();
    });
}

/// With both parameters in their loops, and stored in the map's units.
std::vector<CycleEvent> cycleEventsOn(Cut cut, const Units& units, int effort, const std::stop_token& stop) {
    if (!cut.seeksCycles || stop.stop_requested())
        return {};
    cut.survey.units.sizes = units.sizes;
    const Range span = cut.survey.scales.box.back();
    CycleBranches branches(cut.survey, cut.points,
                           {span, 200 * effort, effort - 1, static_cast<std::size_t>(4 * effort), false, false}, stop);
    branches.followFromHopfPoints([] {});
    for (const Cycle& cycle : searchCycles(cut.survey, cut.searches ? 4 : 0, stop))
        branches.followThrough(cycle, [] {});
    const std::vector<CycleEvent> all = branches.events();
    std::vector<CycleEvent> events;
    std::ranges::copy_if(all, std::back_inserter(events), [&](const CycleEvent& event) {
        const BifurcationType type = event.point.type;
        return span.contains(event.point.parameter) &&
               (effort > 1 || type == BifurcationType::CycleFold || isLoop(type) || !isSlight(event.point, all));
    });
    for (auto& [point, tangent] : events) {
        Cycle cycle = *point.cycle;
        cycle.loop.parameters = cut.placed(cycle.loop.parameters[0], cut.fixed);
        tangent.parameters = cut.placed(tangent.parameters[0], 0);
        point.cycle = std::make_shared<Cycle>(std::move(cycle));
    }
    return events;
}

void addCycleCurves(BifurcationCurves& found, std::span<const Cut> cuts, const VariationSurvey& survey, int effort,
                    const std::stop_token& stop) {
    std::vector<std::vector<CycleEvent>> events(cuts.size());
    forEachInParallel(cuts.size(),
                      [&](std::size_t k) { events[k] = cycleEventsOn(cuts[k], survey.units, effort, stop); });
    std::vector<CycleCurveSeed> seeds;
    for (std::size_t k = 0; k < cuts.size(); ++k)
        for (CycleEvent& event : events[k])
            seeds.push_back({std::move(event), cuts[k].along});
    traceCycleCurves(survey, std::move(seeds), effort, found, stop);
}

} // namespace

BifurcationCurves findBifurcationCurves(const Variation& variation, const std::stop_token& stop,
                                        const std::function<void(const BifurcationCurves&)>& partial) {
    Family family(surveyOf(variation, 4, stop));
    std::vector<Cut> cuts = gridOfCuts(family.survey(), variation.effort);
    followEquilibriaOn(cuts, variation, stop);
    std::vector<CurveSeed> seeds;
    for (const Cut& cut : cuts)
        for (const SpecialPoint& point : cut.points) {
            seeds.push_back({point.type, point.state, cut.along});
            std::ranges::copy(cut.placed(point.parameter, cut.fixed), std::back_inserter(seeds.back().point));
        }
    BifurcationCurves found = traceEquilibriumCurves(family, seeds, stop);
    if (family.dimension() > 1) {
        if (partial)
            partial(found);
        std::vector<Cut> further = cutsBesidePoints(found, family.scales());
        followEquilibriaOn(further, variation, stop);
        std::ranges::move(further, std::back_inserter(cuts));
        addCycleCurves(found, cuts, family.survey(), variation.effort, stop);
    }
    if (found.curves.empty())
        if (auto doubt = doubtAbout(family, stop))
            found.unfinished.push_back(std::move(*doubt));
    found.finished = true;
    return found;
}

} // namespace phaselab
