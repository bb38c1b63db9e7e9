#pragma once

#include "core/proof/claim_finding.h"
#include "core/proof/exact_claim.h"

namespace phaselab {

/// A claim that holds on whole lines or half-lines, because its signs are evident.
struct GeneralProof {
    std::vector<LinePart> domain;
    Generality generality;
    std::optional<Term> margin; ///< As a sum of evident terms, with the sign that it has as a derivative.
    Attraction attraction;
};

std::optional<GeneralProof> proveInGeneral(ExactClaim& setting, const StatedClaim& claim,
                                           const std::vector<LinePart>& domain);

} // namespace phaselab
