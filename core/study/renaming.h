#pragma once

#include "core/study/study.h"

namespace phaselab {

/// Where `next` has the study's model's variables, parameters or quantities under other names, gives those names to
/// all the study's choices, and to its model. That model then serves only to be compared with `next`.
void followRenaming(Study& study, const Model& next);

} // namespace phaselab
