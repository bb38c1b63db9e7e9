#include "core/continuation/bifurcations.h"

#include "core/analysis/cycles/cycles.h"
#include "core/base/parallel.h"
#include "core/continuation/equilibrium_branches.h"
#include "core/continuation/periodic/cycle_branches.h"

namespace phaselab {
namespace {

constexpr std::size_t valuesSurveyed = 24;

/// Cycles are followed beyond the span, since they may come from there or come back. The parameter keeps its sign.
Range reachOf(Range span) {
    const double margin = 0.3 * std::max(std::abs(span.low), std::abs(span.high));
    return {span.low < 0 ? span.low - margin : std::max(span.low - margin, 0.7 * span.low),
            span.high > 0 ? span.high + margin : std::min(span.high + margin, 0.7 * span.high)};
}

CycleBudget budgetFor(Range span, int effort) {
    return {reachOf(span), 1000 * effort * effort, 2 + effort, static_cast<std::size_t>(24 * effort * effort),
            effort > 1};
}

} // namespace

std::vector<Cycle> searchCycles(const VariationSurvey& survey, std::size_t values, const std::stop_token& stop) {
    const Box box(survey.scales.box.begin(), survey.scales.box.end() - 1);
    std::vector<std::vector<Cycle>> found(values);
    forEachInParallel(values, [&](std::size_t k) {
        if (stop.stop_requested())
            return;
        const auto& [parameters, census] = survey.samples[(2 * k + 1) * survey.samples.size() / (2 * values)];
        const Flow system = survey.systemAt(parameters);
        // Only in the plane does the search need every equilibrium.
        const Equilibria equilibria = box.size() == 2 ? findEquilibria(system, box, Quality::Draft, stop, census)
                                                      : Equilibria{.isolated = census.isolated, .units = census.units};
        const Quality quality =
            values > 4 && (box.size() == 2 ? k == values / 2 : k % 4 == 0) ? Quality::Final : Quality::Draft;
        found[k] = findCycles(system, equilibria, box, quality, stop).isolated;

        for (Cycle& cycle : found[k])
            cycle.loop.parameters[0] = parameters[0];
    });
    std::vector<Cycle> cycles;
    for (std::vector<Cycle>& some : found)
        std::ranges::move(some, std::back_inserter(cycles));
    // The shortest come first, so that the others are reached by their doublings.
    std::ranges::stable_sort(cycles, {}, &Cycle::period);
    return cycles;
}

Diagram findEquilibriumBranches(const Variation& variation, const std::stop_token& stop) {
    Family family(surveyOf(variation, valuesSurveyed, stop));
    return traceEquilibria(family, stop);
}

Diagram findBifurcations(const Variation& variation, const std::stop_token& stop,
                         const std::function<void(const Diagram&)>& partial) {
    Family family(surveyOf(variation, valuesSurveyed, stop));
    const VariationSurvey& survey = family.survey();
    const Range span = variation.varied[0].span;
    const CycleBudget budget = budgetFor(span, variation.effort);
    const bool hasCycles = family.dimension() > 1;
    VariationSurvey wider = survey;
    wider.limits.back() = budget.reach;
    Family widerFamily(std::move(wider));
    std::array<Diagram, 2> ofEquilibria;
    forEachInParallel(hasCycles ? 2 : 1,
                      [&](std::size_t k) { ofEquilibria[k] = traceEquilibria(k == 0 ? family : widerFamily, stop); });
    std::vector<SpecialPoint> known = ofEquilibria[0].points;
    std::ranges::copy_if(ofEquilibria[1].points, std::back_inserter(known), [&](const SpecialPoint& point) {
        return !span.padded(-1e-7).contains(point.parameter) &&
               std::ranges::none_of(ofEquilibria[0].points,
                                    [&](const SpecialPoint& own) { return isSamePoint(own, point, survey.scales); });
    });

    CycleBranches cycles(survey, std::move(known), budget, stop);
    const auto whole = [&] {
        Diagram diagram = ofEquilibria[0];
        cycles.addTo(diagram);
        return diagram;
    };
    const auto report = [&] {
        if (partial)
            partial(whole());
    };
    const std::size_t searched = !hasCycles ? 0 : variation.effort > 1 ? survey.samples.size() : 9;
    std::vector<Cycle> found;
    forEachInParallel(2, [&](std::size_t task) {
        if (task == 0)
            cycles.followFromHopfPoints(report);
        else
            found = searchCycles(survey, searched, stop);
    });
    for (const Cycle& cycle : found)
        cycles.followThrough(cycle, report);
    Diagram diagram = whole();
    if (diagram.points.empty())
        diagram.doubt = doubtAbout(family, stop);
    diagram.finished = true;
    return diagram;
}

} // namespace phaselab
