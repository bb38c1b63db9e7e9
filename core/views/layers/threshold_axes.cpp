#include "core/views/layers/threshold_axes.h"

#include "core/base/names.h"
#include "core/base/number_text.h"
#include "core/figure/drawing.h"
#include "core/views/layers/legends.h"

namespace phaselab {
namespace {

constexpr Stroke thresholdLevelStroke{seriesColour(0), 0.7};

} // namespace

ThresholdAxis::ThresholdAxis(Scene& scene, const Parameter& parameter, Range span) {
    constexpr int sampleCount = 100;
    orRefuse(thresholdOf(scene.study, scene.solver));
    r0_ = thresholdAlong(thresholdRequestOf(scene.study, scene.solver), {parameter.key}, scene.solver);
    for (int k = 0; k <= sampleCount; ++k)
        if (const double value = span.at(static_cast<double>(k) / sampleCount), r0 = positionOf(value);
            std::isfinite(r0))
            samples_.push_back({r0, value});
    if (!samples_.empty() && samples_.front().x > samples_.back().x)
        std::ranges::reverse(samples_);
    const auto stalls = [](Point one, Point next) { return next.x <= one.x * (1 + 1e-12); };
    if (samples_.size() < 2 || std::ranges::adjacent_find(samples_, stalls) != samples_.end())
        refuse(message("R₀ does not keep rising, or keep falling, with %1 over its span", prettyName(parameter.name)));
}

Range ThresholdAxis::range() const {
    return {samples_.front().x, samples_.back().x};
}

std::function<double(double)> ThresholdAxis::inverse() const {
    return [samples = samples_](double r0) {
        const auto after = std::ranges::lower_bound(samples.begin() + 1, samples.end() - 1, r0, {}, &Point::x);
        const double share = std::clamp((r0 - after[-1].x) / (after->x - after[-1].x), 0.0, 1.0);
        return rounded(std::lerp(after[-1].y, after->y, share), 4);
    };
}

ThresholdLevelsLayer::ThresholdLevelsLayer(Scene& scene, const std::vector<const Parameter*>& axes,
                                           const Rectangle& window, std::vector<LegendEntry>& legend)
    : columns_{axes[0]->name, axes[1]->name} {
    if (const auto present = thresholdOf(scene.study, scene.solver); !present) {
        legend.push_back(faultEntry("R0", present.error()));
        return;
    }
    ThresholdRequest request = thresholdRequestOf(scene.study, scene.solver);
    // A drag on the map draws nothing anew, if the free state can be followed from the values in the text.
    ThresholdRequest anchored = request;
    for (const Parameter* axis : axes)
        anchored.values.erase(axis->key);
    if (const auto found = scene.solver.eventually(ThresholdLevelsRequest{
            *scene.solver.final()(anchored) ? anchored : request, {axes[0]->key, axes[1]->key}, window}))
        levels_ = *found;
    legend.push_back({words(toText(message("levels of")) + ' ') + mathName("R0"), thresholdLevelStroke});
}

void ThresholdLevelsLayer::draw(Panel& panel, const Recorder& recorder) const {
    for (const auto& [level, curves] : levels_)
        for (const Path& curve : curves) {
            addCurve(panel, curve, thresholdLevelStroke);
            recorder.curve("level R0 = " + exactText(level), columns_, curve);
        }
}

void ThresholdLevelsLayer::label(LabelPlacer& labels, const Rectangle& window) const {
    for (const auto& [level, curves] : levels_) {
        Path inside;
        for (const Path& curve : curves)
            std::ranges::copy_if(curve, std::back_inserter(inside),
                                 [&](Point at) { return window.padded(-0.03).contains(at); });
        if (!inside.empty())
            labels.addOver(inside[2 * inside.size() / 3], mathNumber(level, 12), thresholdLevelStroke.colour);
    }
}

} // namespace phaselab
