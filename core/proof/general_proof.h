#pragma once

#include "core/proof/claim_finding.h"
#include "core/proof/setting.h"

namespace phaselab {

/// A claim that holds on whole lines or half-lines, because its signs are evident.
struct GeneralProof {
    std::vector<Sweeps> domain;
    Generality generality;
    std::optional<Term> margin; ///< As a sum of evident terms, with the sign that it has as a derivative.
    Attraction attraction;
};

std::optional<GeneralProof> proveInGeneral(Setting& setting, const StatedClaim& claim,
                                           const std::vector<Sweeps>& domain);

} // namespace phaselab
