#include "core/study/proof_requests.h"

#include "core/base/parallel.h"
#include "core/proof/flow/only_cycle.h"

namespace phaselab {

CycleProofs CycleProofsRequest::compute(Solver& solver) const {
    constexpr std::size_t mostProved = 8;
    const auto found = solver(cycles);
    const auto& [model, values] = cycles.equilibria.instance;
    const auto flow = bindAs<Flow>(*model, values);
    CycleProofs answer{std::vector<std::optional<CycleProof>>(found->isolated.size())};
    forEachInParallel(std::min(answer.proofs.size(), mostProved), [&](std::size_t k) {
        const Cycle& cycle = found->isolated[k];
        if (auto proof = proveCycle(flow, cycle, solver.stop());
            proof && (proof->unstableMultipliers == 0) == (cycle.stability() == Stability::Stable))
            answer.proofs[k] = std::move(proof);
    });
    if (answer.proofs.size() != 1 || !answer.proofs.front() || model->dimension() != 2)
        return answer;
    solver.publish(*this, answer);
    answer.isOnly = isOnlyCycle(flow, found->isolated.front(), *answer.proofs.front(), *solver(cycles.equilibria),
                                cycles.equilibria.box, solver.stop());
    return answer;
}

BifurcationProofsRequest::Answer BifurcationProofsRequest::compute(Solver& solver) const {
    const Model& model = *variation.model;
    const auto diagram = solver(DiagramRequest{variation});
    Answer proofs(diagram->points.size());
    if (!offers<Flow>(model) || model.dimension() > mostVariablesForBifurcationProofs)
        return proofs;
    Rates family;
    std::vector<Node> inputs = boundInputs(family.graph, model, variation.values);
    inputs[model.inputOf(*model.findParameter(variation.varied[0].key))] = family.graph.input(model.dimension());
    family.rates = family.graph.substitute(model.scope.graph, model.rates, inputs);
    forEachInParallel(proofs.size(), [&](std::size_t k) {
        const SpecialPoint& point = diagram->points[k];
        if (point.type == BifurcationType::Fold)
            proofs[k] = proveFold(family, point.state, point.parameter);
        if (point.type == BifurcationType::Hopf && point.frequency)
            proofs[k] = proveHopf(family, point.state, point.parameter, *point.frequency);
        if (proofs[k] && proofs[k]->firstLyapunov &&
            point.criticality != criticalityOf(proofs[k]->firstLyapunov->middle()))
            proofs[k].reset();
    });
    return proofs;
}

} // namespace phaselab
