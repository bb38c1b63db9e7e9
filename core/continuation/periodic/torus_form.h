#pragma once

#include "core/continuation/diagram.h"
#include "core/continuation/survey.h"

namespace phaselab {

/// For a cycle with two multipliers on the unit circle: supercritical if the torus that is born attracts in their
/// plane. Nothing at a strong resonance, or if the return map does not tell clearly.
std::optional<Criticality> criticalityOfTorus(const VariationSurvey& survey, const Cycle& cycle);

} // namespace phaselab
