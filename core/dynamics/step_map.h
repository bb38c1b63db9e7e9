#pragma once

#include "core/dynamics/evolution.h"
#include "core/numeric/matrix.h"

namespace phaselab {

/// An evolution that also tells what each step does to a small displacement.
class StepMap : public Evolution {
public:
    struct Step {
        double duration = 0;
        Matrix tangent;       ///< Its entries have an absolute error of about 1e-10.
        double logVolume = 0; ///< Of its determinant, exact however small that is.
    };

    using Evolution::Evolution;

    /// The orbit, cut into about `most` steps at the most. Displacements are measured in the variables' `sizes`.
    /// Empty if a tangent could not be followed.
    [[nodiscard]] std::vector<Step> stepsAlong(const Trajectory& orbit, const State& sizes, std::size_t most,
                                               const std::stop_token& stop) const;
};

} // namespace phaselab
