#include "core/continuation/bifurcations.h"

#include "core/analysis/cycles.h"
#include "core/base/number_text.h"
#include "core/continuation/cycle_branches.h"
#include "core/continuation/equilibrium_branches.h"

#include <utility>

namespace phaselab {

Diagram findBifurcations(const Sweep& sweep, const std::stop_token& stop,
                         const std::function<void(const Diagram&)>& partial) {
    constexpr int searches = 9;
    Family family = sweep.family();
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
    const auto& [key, span] = sweep.varied.front();
    for (int k = 0; k < searches && family.dimension() > 1 && !stop.stop_requested(); ++k) {
        const double value = simplestBetween(span.at((k + 0.46) / searches), span.at((k + 0.47) / searches));
        ParameterValues values = sweep.values;
        values[key] = decimalOf(value);
        const System system = bindParameters(*sweep.model, values);
        const Equilibria equilibria = findEquilibria(system, sweep.box, Quality::Draft, stop);
        for (Cycle& cycle : findCycles(system, equilibria, sweep.box, sweep.duration,
                                       k % 4 == 0 ? Quality::Final : Quality::Draft, stop)
                                .isolated) {
            cycle.loop.parameter = value;
            tracer.traceThrough(cycle);
            report();
        }
    }
    diagram.finished = true;
    return diagram;
}

} // namespace phaselab
