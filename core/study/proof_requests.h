#pragma once

#include "core/proof/flow/bifurcation_proof.h"
#include "core/proof/flow/cycle_proof.h"
#include "core/study/global_requests.h"

namespace phaselab {

struct CycleProofs {
    std::vector<std::optional<CycleProof>>
        proofs;          ///< For each cycle. One that is there agrees with its numerical stability.
    bool isOnly = false; ///< There is one, and no other lies in the range.
};

struct CycleProofsRequest {
    using Answer = CycleProofs;
    CyclesRequest cycles;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const CycleProofsRequest&) const = default;
};

/// For each point of the diagram. Only folds and Hopf points of a flow can have one.
struct BifurcationProofsRequest {
    using Answer = std::vector<std::optional<BifurcationProof>>;
    Variation variation;

    [[nodiscard]] Answer compute(Solver& solver) const;
    bool operator==(const BifurcationProofsRequest&) const = default;
};

} // namespace phaselab
