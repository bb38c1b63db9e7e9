#pragma once

#include "core/integrate/random/sample_paths.h"
#include "core/model/system.h"

namespace phaselab {

/// Itô equations by Heun's rule for the drift and Maruyama's for the noise: of weak order 1 and strong order ½, or 1 if
/// the noise is additive. A population that would pass 0 is put at 0, unless its drift and noise are proportional to
/// it, so that 0 is out of reach. Halving the step keeps the Brownian path.
class DiffusionSampler {
public:
    DiffusionSampler(const Model& model, const ParameterValues& values);

    /// The text's own step, or else 1,024 steps, halved until they suit the rates along a few paths.
    [[nodiscard]] std::size_t stepsFor(const InitialValue& start, const std::stop_token& stop) const;
    [[nodiscard]] std::vector<SamplePath> paths(const RunBatch& runs, std::size_t steps) const;

    static constexpr std::size_t coarseSteps = 1024;
    static constexpr std::size_t mostSteps = coarseSteps << 12U;

private:
    /// Over the fastest rate of change that the paths meet, the longest step that suits it.
    [[nodiscard]] double stepSuiting(const std::vector<SamplePath>& paths, const InitialValue& start) const;

    std::size_t size_;
    std::size_t noises_;
    std::uint64_t seed_;
    std::optional<double> givenStep_;
    std::vector<bool> positive_;
    std::vector<bool> proportional_;
    Tape step_; ///< From the variables, the time, the step and the noises' increments.
    Tape slopes_;
    Tape variances_;
};

} // namespace phaselab
