#include "core/study/global_requests.h"

#include "core/continuation/equilibrium_branches.h"

namespace phaselab {

Cycles CyclesRequest::compute(Solver& solver) const {
    return findCycles(*solver(equilibria.instance), *solver(equilibria), equilibria.box, duration, solver.quality(),
                      solver.stop(), knownTurns);
}

Basins BasinsRequest::compute(Solver& solver) const {
    const auto& [instance, box] = cycles.equilibria;
    const auto centre = [&](std::size_t cell) { return (static_cast<double>(cell) + 0.5) / static_cast<double>(grid); };
    std::vector<State> starts;
    for (std::size_t k = 0; k < grid * grid; ++k) {
        starts.push_back(chart ? chart->valuesAt(window.at({centre(k % grid), centre(k / grid)}))
                               : spreadPoint(box, k));
        starts.back().resize(box.size());
    }
    return findBasins(*solver(instance), *solver(cycles.equilibria), *solver(cycles), std::move(starts), box,
                      cycles.duration, solver.quality(), solver.stop());
}

Diagram DiagramRequest::compute(Solver& solver) const {
    if (withCycles)
        return findBifurcations(sweep, solver.stop(), [&](const Diagram& partial) { solver.publish(*this, partial); });
    Family family = sweep.family();
    return traceEquilibria(family, solver.stop());
}

BifurcationCurves CurvesRequest::compute(Solver& solver) const {
    return findBifurcationCurves(sweep, solver.stop());
}

Regimes RegimesRequest::compute(Solver& solver) const {
    if (solver.onPartial)
        solver.publish(*this, findRegimes(sweep, populations, chosen, 0, solver.stop()));
    return findRegimes(sweep, populations, chosen, 3, solver.stop());
}

} // namespace phaselab
