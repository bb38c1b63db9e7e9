#include "core/analysis/equilibria/equations.h"
#include "core/proof/poincare_bendixson.h"
#include "core/proof/range_claims.h"

namespace phaselab {
namespace {

using enum Strictness;

std::optional<Node> greatestOf(Graph& graph, const std::vector<Node>& functions) {
    std::optional<Node> greatest;
    for (const Node function : functions)
        greatest = greatest ? graph.make(Op::Max, *greatest, function) : function;
    return greatest;
}

bool isAffine(ExactGraph& exact, Node function) {
    return std::ranges::all_of(exact.gradientOf(function), [&](Node slope) { return exact.isNumber(slope); });
}

/// Whether the boundary cuts across each edge that it meets, and across each edge of those, from a variable on.
bool cutsAcrossEdges(const RangeProver& prover, Node height, std::size_t firstVariable = 0) {
    const auto isFree = [](const ExactRange& side) { return side.low != side.high; };
    if (std::ranges::count_if(prover.region, isFree) < 2)
        return true;
    return std::ranges::all_of(facesOf(prover.region), [&](Face face) {
        if (face.variable < firstVariable)
            return true;
        RangeProver onFace = prover.within(face.of(prover.region));
        const Node own = onFace.restricted(height);
        return onFace.briefly().isNonZero(own) || (onFace.prove({prover.exact.squaredSlopeOf(own), Strict, own}) &&
                                                   cutsAcrossEdges(onFace, own, face.variable + 1));
    });
}

/// Where two bounds only touch, the flow may follow each and still leave the region. Planes never do so.
bool hasProperCorners(Trial& trial, Node height) {
    ExactGraph& exact = trial.prover.exact;
    if (isAffine(exact, height) &&
        std::ranges::all_of(trial.otherBounds, [&](Node other) { return isAffine(exact, other); }))
        return true;
    const auto staysApart = [&](Node other) {
        return static_cast<bool>(trial.prover.prove({exact.graph.negate(other), Strict, height}));
    };
    return std::ranges::all_of(trial.otherBounds, staysApart) && cutsAcrossEdges(trial.prover, height);
}

/// The region is where `height` and the other bounds are not positive, or else the whole range.
void concludeFrom(Trial& trial, std::optional<Node> height) {
    RangeProver& prover = trial.prover;
    Graph& graph = prover.exact.graph;
    Trap& trap = trial.finding.trap;
    const std::optional<Node> others = greatestOf(graph, trial.otherBounds);
    const std::optional<Node> inside = height && others ? graph.make(Op::Max, *height, *others) : height;
    const bool unique = prover.hasUniqueOrbits();
    trap.holdsOrbits = unique || (height && prover.prove({trial.margin, Strict, height, others}));
    if (std::ranges::any_of(prover.region, &ExactRange::leavesOutLow))
        return;
    for (const Face face : inside ? facesOf(prover.region) : std::vector<Face>())
        if (const Proof proof = entersAcross(prover, face, inside); !proof) {
            trap.leak = proof.verdict == Verdict::Refuted ? std::optional(proof.at) : std::nullopt;
            return;
        }
    trap.isClosed = unique && (!height || hasProperCorners(trial, *height));
    if (trap.isClosed && prover.region.size() == 2 && prover.regular(prover.exact.rates, Regularity::Smooth)) {
        const TrappedCycle cycle = cycleInTrap(trial.system, prover, inside);
        trap.holdsCycle = cycle != TrappedCycle::None;
        trap.hasAxisEquilibria = cycle == TrappedCycle::BesideAxes;
    }
}

bool isPositiveEverywhere(const RangeProver& prover, Node function, Strictness strictness) {
    // Evident signs take no more from a range than that it has negative values.
    return prover.within(Region(prover.region.size(), {-1, 1})).piecesOf(function, strictness).has_value();
}

/// Without a point of the boundary in the range, the rest of the claim would hold of nothing.
void demandBoundary(Trial& trial, Node height, std::optional<Node> others) {
    RangeProver& prover = trial.prover;
    const Node depth = prover.exact.graph.negate(height);
    const Proof above = prover.positive(height, Strict);
    const Proof below = prover.positive(depth, Strict);
    if ((above && isPositiveEverywhere(prover, height, Strict)) ||
        (below && isPositiveEverywhere(prover, depth, Strict)))
        trial.demands(Obstacle::NoBoundary, {Verdict::Refuted});
    else if (above || below)
        trial.demands(Obstacle::FarBoundary, {});
    else if (above.verdict != Verdict::Refuted || below.verdict != Verdict::Refuted ||
             (others && prover.prove({*others, Strict, height}).verdict != Verdict::Refuted))
        trial.demands(Obstacle::NoBoundary, {});
}

} // namespace

void judgeTrapping(Trial& trial) {
    RangeProver& prover = trial.prover;
    const Node height = trial.setting.subject;
    const std::optional<Node> others = greatestOf(prover.exact.graph, trial.otherBounds);
    if (others && trial.finding.verdict == Verdict::Proved &&
        isPositiveEverywhere(prover, prover.exact.graph.negate(height), Weak)) {
        trial.demands(Obstacle::IdleBound, {});
        return;
    }
    if (prover.exact.vanishes(height)) {
        trial.demands(Obstacle::FlatBoundary, {Verdict::Refuted, middleOf(enclosureOf(prover.region))});
        return;
    }
    demandBoundary(trial, height, others);
    if (trial.general == nullptr && trial.finding.verdict != Verdict::Refuted)
        trial.demands(Obstacle::Sign, prover.prove({trial.margin, Weak, height, others}));
    // A gradient that vanishes spoils the proof, but shows no orbit that leaves.
    if (trial.general == nullptr && trial.finding.verdict != Verdict::Refuted)
        if (const Proof steep = prover.prove({prover.exact.squaredSlopeOf(height), Strict, height, others}); !steep)
            trial.demands(Obstacle::FlatBoundary, {Verdict::Undecided, steep.at});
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
