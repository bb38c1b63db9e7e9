#include "core/analysis/equations.h"
#include "core/proof/poincare_bendixson.h"
#include "core/proof/range_claims.h"

namespace phaselab {
namespace {

using enum Strictness;

Node squaredSlopeOf(ExactGraph& exact, Node function) {
    Node sum = Graph::zero;
    for (const Node slope : exact.gradientOf(function))
        sum = exact.graph.add(sum, exact.graph.make(Op::Square, slope));
    return sum;
}

/// The region is where `inside` is not positive, or else the whole range.
void concludeFrom(Trial& trial, std::optional<Node> inside) {
    RangeProver& prover = trial.prover;
    Trap& trap = trial.finding.trap;
    const bool unique = prover.hasUniqueOrbits();
    trap.holdsOrbits = unique || (inside && prover.prove({trial.margin, Strict, inside}));
    if (std::ranges::any_of(prover.region, &ExactRange::leavesOutLow))
        return;
    // Where the boundary only touches an edge, the two conditions together may still let an orbit out.
    bool crossesEdges = true;
    for (const Face face : inside ? facesOf(prover.region) : std::vector<Face>()) {
        if (const Proof proof = entersAcross(prover, face, inside); !proof) {
            trap.leak = proof.verdict == Verdict::Refuted ? std::optional(proof.at) : std::nullopt;
            return;
        }
        RangeProver onFace = prover.within(face.of(prover.region));
        const Node height = onFace.restricted(*inside);
        crossesEdges = crossesEdges && (prover.region.size() == 1 ||
                                        onFace.prove({squaredSlopeOf(prover.exact, height), Strict, height}));
    }
    trap.isClosed = unique && crossesEdges;
    if (trap.isClosed && prover.region.size() == 2 && prover.regular(prover.exact.rates, Regularity::Smooth)) {
        const CycleProof cycle = cycleInTrap(trial.system, prover, inside);
        trap.holdsCycle = cycle != CycleProof::None;
        trap.hasAxisEquilibria = cycle == CycleProof::BesideAxes;
    }
}

} // namespace

void judgeTrapping(Trial& trial) {
    RangeProver& prover = trial.prover;
    const Node height = trial.setting.subject;
    if (prover.exact.vanishes(height)) {
        trial.demands(Obstacle::FlatBoundary, {Verdict::Refuted, middleOf(enclosureOf(prover.region))});
        return;
    }
    const Proof above = prover.positive(height, Strict);
    const Proof below = prover.positive(prover.exact.graph.negate(height), Strict);
    if (above || below || above.verdict != below.verdict || above.verdict == Verdict::Undecided)
        trial.demands(Obstacle::NoBoundary, {above || below ? Verdict::Refuted : Verdict::Undecided});
    if (trial.general == nullptr && trial.finding.verdict != Verdict::Refuted)
        trial.demands(Obstacle::Sign, prover.prove({trial.margin, Weak, height}));
    if (trial.general == nullptr && trial.finding.verdict != Verdict::Refuted)
        trial.demands(Obstacle::FlatBoundary, prover.prove({squaredSlopeOf(prover.exact, height), Strict, height}));
    if (trial.finding.verdict == Verdict::Proved)
        concludeFrom(trial, height);
}

void judgeEdges(Trial& trial) {
    for (const Face face : facesOf(trial.prover.region))
        trial.demands(Obstacle::Sign, entersAcross(trial.prover, face));
    if (trial.finding.verdict == Verdict::Proved)
        concludeFrom(trial, std::nullopt);
}

} // namespace phaselab
