#pragma once

#include "core/continuation/bifurcations.h"
#include "core/numeric/point.h"

namespace phaselab {

/// Bifurcations of equilibria in the plane of two parameters. All of it is numerical.
struct BifurcationCurves {
    struct Curve {
        BifurcationType type = BifurcationType::Fold;
        std::optional<Criticality> criticality; ///< A curve of Hopf points is cut where this changes.
        Path points;
    };
    struct Special {
        BifurcationType type = BifurcationType::Cusp;
        Point parameters;
        State state;
    };

    std::vector<Curve> curves;
    std::vector<Special> points;
    std::vector<Message> unfinished;
};

/// Continues the points that diagrams along a grid of lines find. A closed curve that fits in one cell is missed.
BifurcationCurves findBifurcationCurves(const Variation& variation, const std::stop_token& stop = {});

} // namespace phaselab
