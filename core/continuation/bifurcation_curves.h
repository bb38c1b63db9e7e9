#pragma once

#include "core/analysis/cycles/normal_forms.h"
#include "core/continuation/bifurcations.h"
#include "core/numeric/point.h"

namespace phaselab {

/// Bifurcations in the plane of two parameters. All of it is numerical.
struct BifurcationCurves {
    struct Curve {
        BifurcationType type = BifurcationType::Fold;
        std::optional<Criticality> criticality; ///< A curve of Hopf points is cut where this changes.
        Path points;
    };
    struct Coefficients {
        std::optional<DoubleZeroForm> doubleZero;
        std::optional<double> secondLyapunov;
    };
    struct Special {
        BifurcationType type = BifurcationType::Cusp;
        Point parameters;
        State state;
        Coefficients coefficients;
    };

    std::vector<Curve> curves;
    std::vector<Special> points;
    std::vector<Message> unfinished;
    bool canGoOn = false; ///< More effort would follow more.
    bool finished = false;
};

/// Continues the points that diagrams find along a grid of lines, and along lines beside the special points. A closed
/// curve that fits in one cell is missed. `partial` is called when the curves of the equilibria are known.
BifurcationCurves findBifurcationCurves(const Variation& variation, const std::stop_token& stop = {},
                                        const std::function<void(const BifurcationCurves&)>& partial = {});

} // namespace phaselab
