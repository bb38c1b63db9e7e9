#pragma once

#include "core/figure/label_placer.h"
#include "core/study/threshold_requests.h"
#include "core/views/recorder.h"

// R₀ in the views of parameters.
namespace phaselab {

/// R₀ in place of a parameter with which it only rises, or only falls.
class ThresholdAxis {
public:
    /// Throws a Refusal if there is no such axis.
    ThresholdAxis(Scene& scene, const Parameter& parameter, Range span);

    [[nodiscard]] Range range() const;
    /// NaN where there is no R₀.
    [[nodiscard]] double positionOf(double value) const { return r0_({value}); }
    /// By interpolation, for the pointer.
    [[nodiscard]] std::function<double(double)> inverse() const;

private:
    std::function<double(const State&)> r0_;
    Path samples_; ///< R₀ and the parameter, by rising R₀.
};

/// The level curves of R₀ over two parameters.
class ThresholdLevelsLayer {
public:
    ThresholdLevelsLayer() = default;
    ThresholdLevelsLayer(Scene& scene, const std::vector<const Parameter*>& axes, const Rectangle& window,
                         std::vector<LegendEntry>& legend);

    void draw(Panel& panel, const Recorder& recorder) const;
    void label(LabelPlacer& labels, const Rectangle& window) const;

private:
    std::vector<ThresholdLevel> levels_;
    DataTable::Columns columns_;
};

} // namespace phaselab
