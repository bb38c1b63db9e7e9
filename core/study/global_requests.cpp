#include "core/study/global_requests.h"

#include "core/algebra/totals.h"
#include "core/analysis/recurrent/destinations.h"
#include "core/analysis/spread.h"
#include "core/continuation/memory/memory_branches.h"
#include "core/continuation/returns/return_branches.h"
#include "core/figure/regions.h"
#include "core/study/return_requests.h"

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
    if (!offers<Flow>(*instance.model)) {
        const PeriodicRequest periodic{instance, range, orthant, cycles.leads.starts};
        const auto orbits = solver(periodic);
        // Each value of a conserved total has attractors of its own, which are not sought.
        if (!*orbits || Recurrence(*instance.model, instance.values, {}, mapped(range, &Range::width), starts.front())
                            .drawsTotals())
            return {{}, std::vector(starts.size(), Basins::none)};
        return findReturnBasins(periodic.rule(), {range, orthant, std::move(starts)},
                                instance.model->is<Iterated>() ? *solver(cycles.equilibria) : Equilibria(), **orbits,
                                solver.quality(), solver.stop());
    }
    return findBasins(*solver(As<Flow>{instance}), *solver(cycles.equilibria), *solver(cycles), std::move(starts),
                      orthant, solver.quality(), solver.stop());
}

bool ConservationRequest::compute(Solver& solver) const {
    const Flow system = withFreeParameters(*instance.model, instance.values, varied);
    return !conservedTotals(system.graph, system.rates, solver.stop()).empty();
}

Diagram DiagramRequest::compute(Solver& solver) const {
    const auto publish = [&](const Diagram& partial) { solver.publish(*this, partial); };
    if (variation.model->hasMemory())
        return findMemoryBranches(variation, withCycles, solver.stop());
    if (const bool isMap = variation.model->is<Iterated>(); !offers<Flow>(*variation.model))
        return withCycles ? findReturnBranches(variation, std::size_t{isMap ? 8U : 2U} << variation.effort,
                                               Quality::Final, solver.stop(), publish)
               : isMap    ? findReturnBranches(variation, 1, Quality::Draft, solver.stop())
                          : Diagram{.range = variation.usual};
    if (withCycles)
        return findBifurcations(variation, solver.stop(), publish);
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
    if (variation.model->hasMemory())
        return findMemoryCurves(variation, solver.stop());
    if (!offers<Flow>(*variation.model))
        return findReturnCurves(variation, solver.stop());
    return findBifurcationCurves(variation, solver.stop(),
                                 [&](const BifurcationCurves& partial) { solver.publish(*this, partial); });
}

Regimes RegimesRequest::compute(Solver& solver) const {
    if (solver.onPartial)
        solver.publish(*this, findRegimes(variation, chosen, 0, nullptr, solver.stop()));
    return findRegimes(variation, chosen, 3, solver(CurvesRequest{variation}).get(), solver.stop());
}

} // namespace phaselab
