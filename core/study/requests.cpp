#include "core/study/requests.h"

#include "core/integrate/integrate.h"

namespace phaselab {

System Instance::compute(Solver& /*solver*/) const {
    return bindParameters(*model, values);
}

Extent ExtentRequest::compute(Solver& solver) const {
    return chooseExtent(*instance.model, instance.values, solver.stop());
}

Equilibria EquilibriaRequest::compute(Solver& solver) const {
    return findEquilibria(*solver(instance), box, solver.quality(), solver.stop());
}

std::vector<Trajectory> OrbitsRequest::compute(Solver& solver) const {
    constexpr double draftTolerance = 2e-6;
    constexpr std::size_t draftSteps = 4000;
    IntegrationOptions used = options;
    if (solver.isDraft()) {
        used.relativeTolerance = std::max(used.relativeTolerance, draftTolerance);
        used.absoluteTolerance *= used.relativeTolerance / options.relativeTolerance;
        used.mostSteps = std::min(used.mostSteps, draftSteps);
    }
    return integrate(*solver(instance), starts, used, solver.stop());
}

std::size_t OrbitsRequest::bytesOf(const Answer& orbits) {
    std::size_t bytes = 0;
    for (const Trajectory& orbit : orbits)
        bytes += orbit.bytes();
    return bytes;
}

ZeroCurves NullclineRequest::compute(Solver& solver) const {
    const auto system = solver(instance);
    Graph graph;
    const Node rate = chart.restricted(graph, system->graph, {&system->rates[variable], 1}).front();
    return findZeroCurves(std::move(graph), rate, window, solver.quality());
}

} // namespace phaselab
