#pragma once

#include "core/proof/general_proof.h"
#include "core/proof/range_prover.h"

// Each kind of claim over a range. All may throw an AlgebraFailure.
namespace phaselab {

/// A claim while it is being judged.
struct Trial {
    const StatedClaim& claim;
    const Flow& system;
    ExactClaim& setting;
    RangeProver prover;
    ClaimFinding& finding;
    Node margin{};
    std::vector<Node> otherBounds;         ///< A trapping region lies where these too are not positive.
    bool isRegular = false;                ///< If not, it can only be refuted.
    const GeneralProof* general = nullptr; ///< If one covers the range.

    /// Notes the outcome of one part of the claim, and tells whether that part is proved. A refutation stands.
    bool demands(Obstacle part, const Proof& proof);
};

void judgeIntegral(Trial& trial);
void judgeDulac(Trial& trial);
void judgeInequality(Trial& trial);
void judgeLyapunov(Trial& trial);
void judgeInstability(Trial& trial);
void judgeTrapping(Trial& trial);
void judgeEdges(Trial& trial);
void judgeOrthant(Trial& trial);

/// That the flow follows or enters across a face of the prover's region, where `inside` is not positive.
Proof entersAcross(const RangeProver& prover, Face face, std::optional<Node> inside = {});

} // namespace phaselab
