#pragma once

#include "core/model/system.h"

namespace phaselab {

/// Whether no variable can turn negative while the remainders, such as N − S − I, do not, nor these either. A model
/// that has eliminated one population is like that. The rates are sampled on the faces of that region, so it is no
/// proof.
bool arePopulationsWithRemainders(const Rates& system, std::span<const State> starts);

} // namespace phaselab
