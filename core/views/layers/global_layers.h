#pragma once

#include "core/views/framing.h"
#include "core/views/picture.h"

// Cycles, separatrices and basins.
namespace phaselab {

Stroke cycleStroke(Stability stability);
void addCycles(Panel& panel, const Cycles& cycles, const Projection& project, const Recorder& recorder);
std::vector<LegendEntry> cycleLegend(const Cycles& cycles);

/// The saddles' manifolds that are curves: solid where they lead in, dashed where they lead out.
void addSeparatrices(Panel& panel, Scene& scene, const Chart& chart, const Recorder& recorder);
std::vector<LegendEntry> separatrixLegend();

/// Coarse during a drag, and sharp once the long job is done.
class BasinLayer {
public:
    BasinLayer(Scene& scene, const Chart& chart, const Rectangle& window);

    /// Each attractor with its share of the window.
    [[nodiscard]] std::vector<LegendEntry> legend(Scene& scene) const;
    void draw(Panel& panel, const Recorder& recorder) const;

private:
    BasinsRequest request_;
    std::shared_ptr<const Basins> basins_;
};

} // namespace phaselab
