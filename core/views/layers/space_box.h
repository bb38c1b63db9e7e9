#pragma once

#include "core/figure/layout.h"
#include "core/model/model.h"
#include "core/views/layers/camera.h"

namespace phaselab {

/// The three far walls of the cube with their grid, and along three outer edges the ticks and the variables' names.
void addSpaceBox(Panel& panel, const Camera& camera, const Model& model, const std::array<AxisDressing, 3>& dressings);

} // namespace phaselab
