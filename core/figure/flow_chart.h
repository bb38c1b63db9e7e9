#pragma once

#include "core/figure/panel.h"

// Boxes joined by labelled arrows. Lengths are in ems, with y upward.
namespace phaselab {

struct FlowChart {
    struct Compartment {
        MathText name;
        Point cell; ///< Its column, and its row from the top.
        Rectangle outline;
    };
    struct Arrow {
        std::optional<std::size_t> from;
        std::optional<std::size_t> to;
        MathText label;
        Dash dash = Dash::Solid;
        Path route;
        Rectangle labelBox;
    };

    std::vector<Compartment> boxes;
    std::vector<Arrow> arrows;

    [[nodiscard]] Rectangle bounds() const;
};

/// Gives the boxes their outlines, and the arrows their routes and the places of their labels.
void arrange(FlowChart& chart);

void addFlowChart(Panel& panel, const FlowChart& chart);

} // namespace phaselab
