#pragma once

#include "core/study/claim_requests.h"
#include "core/views/layers/level_layer.h"

namespace phaselab {

/// The study's drawn claims over the plane: where each fails, the regions that it proves something of, and its levels.
/// A claim that is still being checked shows nothing.
class ClaimLayer {
public:
    /// Hands the claims' functions to `levels`, and adds its own entries to the legend.
    ClaimLayer(Scene& scene, LevelLayer& levels, std::vector<LegendEntry>& legend);

    /// Behind the field.
    void drawRegions(Panel& panel, const Chart& chart) const;
    /// Boundaries and counterexamples.
    void drawMarks(Panel& panel, const Chart& chart) const;

private:
    struct Shown {
        ClaimRequest request;
        Results::AnswerPtr<ClaimRequest> answer;
        std::optional<double> level; ///< Of the function, below which something is proved or claimed.
        bool showsFailure = false;
    };

    Scene& scene_;
    std::vector<Shown> claims_;
};

} // namespace phaselab
