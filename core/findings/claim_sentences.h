#pragma once

#include "core/model/model.h"
#include "core/proof/claim_finding.h"
#include "core/sheet/sheet.h"

namespace phaselab {

/// Adds what was proved and where, or what failed, and what follows. `at` names the claim's equilibrium.
void explainClaim(Sheet& sheet, const Model& model, ClaimKind kind, const ClaimFinding& finding, const std::string& at);

} // namespace phaselab
