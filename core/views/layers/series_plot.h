#pragma once

#include "core/views/framing.h"
#include "core/views/picture.h"

namespace phaselab {

/// One quantity against time, in values.
struct PlottedSeries {
    MathText name;
    Colour colour;
    std::vector<Polyline> curves;
    Path data;
    Path band;       ///< Its outline.
    State alsoShown; ///< Values that the axis holds too.
};

/// Series of unlike sizes get lanes of their own, unless the axis is logarithmic.
Picture plotSeries(const std::vector<PlottedSeries>& series, Range times, std::vector<LegendEntry> legend,
                   bool logarithmic, const Framing& framing);

} // namespace phaselab
