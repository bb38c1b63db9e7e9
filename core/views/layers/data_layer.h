#pragma once

#include "core/figure/panel.h"
#include "core/study/scene.h"

namespace phaselab {

/// Of the columns that are values at a time, and not about intervals. None if the study's table cannot be read.
std::vector<std::string> observedFormulas(Scene& scene);

/// The times and values of the columns that measure that formula.
Path dataAlong(Scene& scene, std::string_view formula);

/// In values, where the table gives both of the chart's directions at one time.
Path dataOn(Scene& scene, const Chart& chart);

/// Of a great many, only some are drawn.
void addDataPoints(Panel& panel, const Path& positions, Colour colour);
LegendEntry dataLegend(Colour colour = {});

} // namespace phaselab
