#include "core/study/global_requests.h"

#include "core/analysis/equilibria/totals.h"
#include "core/analysis/spread.h"
#include "core/figure/regions.h"

namespace phaselab {

Cycles CyclesRequest::compute(Solver& solver) const {
    return findCycles(*solver(As<Flow>{equilibria.instance}), *solver(equilibria), equilibria.box, solver.quality(),
                      solver.stop(), leads);
}

Basins BasinsRequest::compute(Solver& solver) const {
    const auto& [instance, range, populations, leads] = cycles.equilibria;
    const bool orthant = solver(CensusRequest{instance, populations, leads})->populations;
    const Box box = partInDomain(range, orthant);
    std::vector<State> starts;
    for (std::size_t k = 0; k < grid * grid; ++k) {
        starts.push_back(chart ? chart->valuesAt(window.at(cellCentre(k, grid))) : spreadPoint(box, k));
        starts.back().resize(box.size());
    }
    return findBasins(*solver(As<Flow>{instance}), *solver(cycles.equilibria), *solver(cycles), std::move(starts),
                      orthant, solver.quality(), solver.stop());
}

bool ConservationRequest::compute(Solver& solver) const {
    const Flow system = withFreeParameters(*instance.model, instance.values, varied);
    return !conservedTotals(system.graph, system.rates, solver.stop()).empty();
}

Diagram DiagramRequest::compute(Solver& solver) const {
    if (withCycles)
        return findBifurcations(variation, solver.stop(),
                                [&](const Diagram& partial) { solver.publish(*this, partial); });
    return findEquilibriumBranches(variation, solver.stop());
}

std::size_t DiagramRequest::bytesOf(const Diagram& diagram) {
    std::size_t bytes = 0;
    for (const Branch& branch : diagram.branches)
        for (const BranchPoint& point : branch.points)
            bytes += 200 + (point.cycle ? sizeof(double) * point.cycle->loop.values.size() : 0);
    return bytes;
}

BifurcationCurves CurvesRequest::compute(Solver& solver) const {
    return findBifurcationCurves(variation, solver.stop(),
                                 [&](const BifurcationCurves& partial) { solver.publish(*this, partial); });
}

Regimes RegimesRequest::compute(Solver& solver) const {
    if (solver.onPartial)
        solver.publish(*this, findRegimes(variation, chosen, 0, nullptr, solver.stop()));
    return findRegimes(variation, chosen, 3, solver(CurvesRequest{variation}).get(), solver.stop());
}

} // namespace phaselab
