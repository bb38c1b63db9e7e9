#pragma once

#include "core/sheet/sheet.h"
#include "core/study/claim_requests.h"

namespace phaselab {

/// How the coordinates of an equilibrium are spelt.
enum class Spelling {
    Typeset, ///< x*
    Typed,   ///< x_eq
};

/// The claim as it was understood, its verdict, and what follows. It says so while the long job has not finished.
Sheet claimSheet(Scene& scene, const Claim& claim, Spelling spelling = Spelling::Typeset);

/// A line's owner counts the study's claims, and then the offered ones.
Sheet claimsSheet(Scene& scene, Spelling spelling = Spelling::Typeset);

} // namespace phaselab
