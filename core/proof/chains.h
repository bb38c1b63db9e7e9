#pragma once

#include "core/proof/claim_finding.h"
#include "core/proof/claim_reader.h"

namespace phaselab {

/// What follows for a chain such as 0 ≤ N ≤ 2 from the findings on its links. It holds only if they all do.
ClaimFinding conjunctionOf(const StatedClaim& chain, std::vector<ClaimFinding> links);

} // namespace phaselab
