#pragma once

#include "core/figure/panel.h"
#include "core/study/scene.h"

// The author's own formulas, drawn over the views that can test them by eye.
namespace phaselab {

/// The thresholds among the study's checks, in a diagram along one parameter or a map of two.
class ThresholdLayer {
public:
    ThresholdLayer(Scene& scene, const std::vector<const Parameter*>& axes, const Rectangle& window,
                   std::vector<LegendEntry>& legend);

    void draw(Panel& panel) const;

private:
    std::vector<Polyline> curves_;
};

/// An exact solution among the study's checks.
struct DrawnSolution {
    LegendEntry entry;
    Tape tape; ///< From the time to the variables.

    /// Across the panel, whose horizontal axis is the time. `height` takes the time and the state.
    [[nodiscard]] Path pathOn(const Panel& panel,
                              const std::function<double(double, std::span<const double>)>& height) const;
};

/// Their constants are fitted to the start in focus.
std::vector<DrawnSolution> drawnSolutions(Scene& scene);

} // namespace phaselab
