#pragma once

#include "core/integrate/random/diffusion.h"
#include "core/integrate/random/jump_process.h"

namespace phaselab {

/// Sample paths of a model with noise or random jumps.
class Sampler {
public:
    Sampler(const Model& model, const ParameterValues& values);

    /// How many steps a path from there takes, or for jumps may take.
    [[nodiscard]] std::size_t stepsFor(const InitialValue& start, const std::stop_token& stop) const;
    [[nodiscard]] std::vector<SamplePath> paths(const RunBatch& runs, std::size_t steps) const;
    /// One run, at up to 4,096 evenly spaced times.
    [[nodiscard]] Trajectory orbit(const InitialValue& start, std::size_t run, const IntegrationOptions& options,
                                   const std::stop_token& stop) const;

private:
    std::variant<DiffusionSampler, JumpSampler> method_;
};

} // namespace phaselab
