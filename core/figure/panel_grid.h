#pragma once

#include "core/figure/layout.h"

namespace phaselab {

/// What decides a panel's margins.
struct PanelOutline {
    PanelPlan plan;
    Dressing dressing;
};

struct GridCell {
    Canvas canvas;
    Point corner;
    Margins margins;
};

/// Shares the room among panels, row by row, so that their frames line up and are of one size. A panel has one outline
/// for each thing that it will show. With `fillsRows`, the last panel widens over the places left in its row.
std::vector<GridCell> arrangePanels(const std::vector<std::vector<PanelOutline>>& panels, const Rectangle& room,
                                    std::size_t columns, bool fillsRows, double fontSize);

/// All the entries, each once. Nothing if one key would have two meanings, or a note would not hold for all.
std::optional<std::vector<LegendEntry>> commonLegend(const std::vector<std::vector<LegendEntry>>& legends);

/// All the entries, each once. One that could be misread in some panels is preceded by the letters of those that have
/// it.
std::vector<LegendEntry> letteredLegend(const std::vector<std::vector<LegendEntry>>& legends);

/// "(a)" for the first.
std::string letterOfPanel(std::size_t panel);

} // namespace phaselab
