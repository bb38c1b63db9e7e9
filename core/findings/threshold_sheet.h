#pragma once

#include "core/findings/analysis.h"
#include "core/study/threshold_requests.h"

namespace phaselab {

/// All that is known of R₀. What is null is still pending.
struct ThresholdReport {
    Threshold threshold;
    PresentForm letters;
    bool hasPerronFunction = false;
    const Parameter* along = nullptr;
    std::optional<Onset> onset;
    std::optional<double> fold;
    std::shared_ptr<const std::optional<GlobalAttraction>> attraction;
    Feasibility feasibility;
};

/// The value, the direction, the global stability and the elasticities.
Sheet thresholdInNumbers(const Scene& scene, const ThresholdReport& report, const Query& query);

/// The free state, F, V, the next-generation matrix and R₀.
Sheet thresholdInLetters(const Model& model, const ThresholdReport& report, const Query& query);

/// With each number as `written` gives it.
Term functionOf(const Model& model, const GlobalAttraction& proof,
                const std::function<std::string(const Rational&)>& written);

} // namespace phaselab
