#pragma once

#include "core/integrate/options.h"
#include "core/model/system.h"

#include <stop_token>

namespace phaselab {

/// The reference orbit that schemes are compared with.
inline const IntegrationOptions referenceOptions{
    .relativeTolerance = 1e-13, .absoluteTolerance = 1e-16, .mostSteps = 300'000};

/// How a scheme's error at the end of an orbit falls with its step.
struct Convergence {
    struct Sample {
        double step;
        double error; ///< The Euclidean distance from the reference.
    };

    std::vector<Sample>
        samples; ///< By falling step. Those that failed, or met the reference's own error, are left out.
    std::optional<double> order; ///< The last slope, if the one before it agrees.
};

/// Runs the scheme with 16, 32, … up to `mostSteps` steps.
Convergence measureConvergence(const System& system, const InitialValue& start, Method scheme, std::size_t mostSteps,
                               const std::stop_token& stop = {});

} // namespace phaselab
