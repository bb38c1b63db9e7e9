#include "core/continuation/bifurcations.h"

#include "core/analysis/cycles/cycles.h"

#include "core/continuation/cycle_branches.h"
#include "core/continuation/equilibrium_branches.h"

#include <utility>

namespace phaselab {

namespace {

constexpr std::size_t valuesSurveyed = 24;

} // namespace

Diagram findEquilibriumBranches(const Variation& variation, const std::stop_token& stop) {
    Family family(surveyOf(variation, valuesSurveyed, stop));
    return traceEquilibria(family, stop);
}

Diagram findBifurcations(const Variation& variation, const std::stop_token& stop,
                         const std::function<void(const Diagram&)>& partial) {
    constexpr int searches = 9;
    Family family(surveyOf(variation, valuesSurveyed, stop));
    Diagram diagram = traceEquilibria(family, stop);
    std::size_t reported = 0;
    const auto report = [&] {
        if (partial && std::exchange(reported, diagram.branches.size()) != diagram.branches.size())
            partial(diagram);
    };
    CycleTracer tracer(family, diagram, stop);
    for (const SpecialPoint& point : std::vector(diagram.points)) {
        tracer.traceFromHopf(point);
        report();
    }
    const VariationSurvey& survey = family.survey();
    const Box box(survey.scales.box.begin(), survey.scales.box.end() - 1);
    for (int k = 0; k < searches && family.dimension() > 1 && !stop.stop_requested(); ++k) {
        const double value = survey.valueAt(0, (k + 0.465) / searches);
        const Flow system = survey.systemAt({&value, 1});
        const Census census = takeCensus(system, variation.populations, variation.starts, Quality::Draft, stop);
        const Equilibria equilibria = findEquilibria(system, box, Quality::Draft, stop, census);
        const Quality quality = k % 4 == 0 ? Quality::Final : Quality::Draft;
        for (Cycle& cycle : findCycles(system, equilibria, box, quality, stop).isolated) {
            cycle.loop.parameter = value;
            tracer.traceThrough(cycle);
            report();
        }
    }
    if (diagram.points.empty())
        diagram.doubt = doubtAbout(family, stop);
    diagram.finished = true;
    return diagram;
}

} // namespace phaselab
