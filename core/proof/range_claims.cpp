#include "core/proof/range_claims.h"

namespace phaselab {

using enum Strictness;

bool Trial::demands(Obstacle part, const Proof& proof) {
    if (!proof && finding.verdict != Verdict::Refuted &&
        (finding.verdict == Verdict::Proved || proof.verdict == Verdict::Refuted)) {
        finding.verdict = proof.verdict;
        finding.obstacle = part;
        finding.points.assign(proof.at.empty() ? 0 : 1, proof.at);
    }
    return static_cast<bool>(proof);
}

void judgeIntegral(Trial& trial) {
    ExactGraph& exact = trial.setting.exact;
    if (trial.general != nullptr)
        return;
    for (const Node change : {trial.margin, exact.graph.negate(trial.margin)})
        if (trial.finding.verdict != Verdict::Refuted && !exact.vanishes(change))
            trial.demands(Obstacle::Sign, trial.prover.positive(change, Weak));
    const Node flatness = exact.graph.negate(exact.squaredSlopeOf(trial.setting.subject));
    if (const Proof constant = trial.prover.positive(flatness, Weak); constant.verdict != Verdict::Refuted)
        trial.demands(Obstacle::Constant, {constant && trial.isRegular ? Verdict::Refuted : Verdict::Undecided});
}

void judgeDulac(Trial& trial) {
    Graph& graph = trial.setting.exact.graph;
    const Node opposite = graph.negate(trial.margin);
    trial.finding.margins.clear();
    if (trial.general != nullptr)
        return;
    const Proof rises = trial.prover.positive(trial.margin, Weak);
    const Proof falls = trial.prover.positive(opposite, Weak);
    // A smooth formula is analytic, so if it is not 0 at one point it vanishes on no open set.
    if (rises.verdict == Verdict::Refuted && falls.verdict == Verdict::Refuted) {
        trial.demands(Obstacle::Sign, falls);
        trial.finding.points.push_back(rises.at);
        trial.finding.margins = {opposite};
    } else if (rises && falls) {
        trial.demands(Obstacle::Constant, {trial.isRegular ? Verdict::Refuted : Verdict::Undecided});
    } else if (rises.verdict == Verdict::Undecided || falls.verdict == Verdict::Undecided) {
        trial.demands(Obstacle::Sign, rises.verdict == Verdict::Undecided ? rises : falls);
    }
}

void judgeInequality(Trial& trial) {
    if (trial.general == nullptr)
        trial.demands(Obstacle::Sign, trial.prover.positive(trial.margin, trial.claim.strict ? Strict : Weak));
}

Proof entersAcross(const RangeProver& prover, Face face, std::optional<Node> inside) {
    RangeProver onFace = prover.within(face.of(prover.region));
    onFace.guards.clear();
    const Node rate = prover.exact.rates[face.variable];
    return onFace.prove({.function = face.isUpper ? prover.exact.graph.negate(rate) : rate,
                         .inside = inside ? std::optional(onFace.restricted(*inside)) : std::nullopt});
}

void judgeOrthant(Trial& trial) {
    for (std::size_t i = 0; i < trial.prover.region.size() && trial.general == nullptr; ++i)
        trial.demands(Obstacle::Sign, entersAcross(trial.prover, {i}));
    trial.finding.trap.holdsOrbits = trial.prover.hasUniqueOrbits();
}

} // namespace phaselab
