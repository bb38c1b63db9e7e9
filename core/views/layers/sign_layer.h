#pragma once

#include "core/figure/layout.h"
#include "core/views/layers/field_layer.h"

namespace phaselab {

/// Tints the plane by the signs of the two rates.
void addSignZones(Panel& panel, ChartField& field);

/// What the tints mean. With time along the horizontal axis there are only two.
std::vector<LegendEntry> signLegend(const Model& model, const Chart& chart);

} // namespace phaselab
