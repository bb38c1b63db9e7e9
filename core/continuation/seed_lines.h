#pragma once

#include "core/continuation/bifurcation_curves.h"

// The curves of maps and of models with memory are continued from the points of diagrams along a grid of lines.
namespace phaselab {

struct LineSeed {
    SpecialPoint special;
    Point parameters;
    std::size_t held = 0; ///< Which of the two parameters is constant along its line.
};

/// On the lines at these shares of each parameter's span.
std::vector<LineSeed> seedsOnLines(const Variation& variation, std::span<const double> shares,
                                   const std::function<Diagram(const Variation&)>& diagramAlong);

/// Drops each curve whose points all lie on earlier curves of its type, or in one place.
void dropRepeatedCurves(BifurcationCurves& found, const Variation& variation);

} // namespace phaselab
