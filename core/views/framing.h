#pragma once

#include "core/figure/layout.h"
#include "core/views/recorder.h"

namespace phaselab {

/// Where a view is to be drawn, which part of it, and with what words.
struct Framing {
    Canvas canvas;
    std::optional<Rectangle> zoom;
    Dressing dressing;
    bool marksPresent = true; ///< A diagram or map shows where the sliders stand.
    Recorder recorder;
    std::vector<Range> lanes; ///< The values of a stacked axis, where panels must agree on them.

    [[nodiscard]] Panel panelFor(PanelPlan plan) const { return layOut(canvas, std::move(plan), dressing); }
};

} // namespace phaselab
