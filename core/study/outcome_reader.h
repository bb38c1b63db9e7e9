#pragma once

#include "core/analysis/sensitivity/outcome.h"
#include "core/study/scene.h"

namespace phaselab {

/// Reads a formula in the parameters, R0, S(E*), final(x), peak(x) and integral(x). It may throw a Refusal.
Outcome readOutcome(Scene& scene, std::string text);

} // namespace phaselab
