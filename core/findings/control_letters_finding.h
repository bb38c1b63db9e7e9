#pragma once

#include "core/findings/analysis.h"

namespace phaselab {

/// Pontryagin's conditions in letters. It is empty for a model that poses no problem of control.
Sheet pontryaginSheet(Scene& scene, const Query& query);

} // namespace phaselab
