#pragma once

#include "core/model/model.h"
#include "core/study/view_spec.h"

namespace phaselab {

/// The labels, ticks and notes of a view that was of kind `before` follow their variables to the axes that now show
/// them.
void followAxes(ViewSpec& view, const ViewKind& before, const Model& model);

} // namespace phaselab
