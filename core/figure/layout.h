#pragma once

#include "core/figure/panel.h"

#include <optional>

namespace phaselab {

/// With neither a line nor a marker, it is a note.
struct LegendEntry {
    MathText text;
    std::optional<Stroke> line;
    std::optional<Marker> marker;
    std::optional<Colour> patch;
};

struct PanelPlan {
    Axis horizontal;
    Axis vertical;
    std::vector<LegendEntry> legend;
    bool equalScales = false; ///< The narrower range grows until a unit is as long on both axes.
    bool showsAxes = true;
};

/// A panel without items: its frame, ticks, titles and legend. The legend stands above the frame and covers nothing.
Panel layOut(const Canvas& canvas, PanelPlan plan);

/// A panel that holds only a sentence.
Panel noticePanel(const Canvas& canvas, const std::string& sentence);

} // namespace phaselab
