#pragma once

#include "core/analysis/equilibria/census.h"
#include "core/continuation/variation.h"
#include "core/dynamics/flow.h"

namespace phaselab {

/// What censuses at values all over a variation say of where its equilibria lie. A point is the variables, then the
/// parameters.
struct VariationSurvey {
    struct Sample {
        State parameters;
        Census census;
    };

    Flow system;                 ///< With free parameters, and with any conserved totals pinned.
    std::vector<State> seeds;    ///< The equilibria that were found in the variation's box.
    Scales scales;               ///< Its box holds the seeds.
    Box limits;                  ///< How far branches are followed.
    Box shown;                   ///< The variables' ranges, without the reach of a branch that leaves for infinity.
    Units units;                 ///< The medians of those at each value.
    std::vector<Sample> samples; ///< By their parameters.
    bool populations = false;
    bool exhaustive = true; ///< Each census was.

    /// The value at that fraction of a parameter's span, between even and logarithmic spacing.
    [[nodiscard]] double valueAt(std::size_t parameter, double fraction) const;
    [[nodiscard]] Flow systemAt(std::span<const double> parameters) const;
};

/// Takes `samples` values of each parameter.
VariationSurvey surveyOf(const Variation& variation, std::size_t samples, const std::stop_token& stop);

} // namespace phaselab
