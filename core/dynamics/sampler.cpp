#include "core/dynamics/sampler.h"

namespace phaselab {

Sampler::Sampler(const Model& model, const ParameterValues& values)
    : method_(model.is<Jumps>() ? decltype(method_)(JumpSampler(model, values)) : DiffusionSampler(model, values)) {}

std::size_t Sampler::stepsFor(const InitialValue& start, const std::stop_token& stop) const {
    constexpr std::size_t mostJumps = 50'000'000;
    const auto* diffusion = std::get_if<DiffusionSampler>(&method_);
    return diffusion != nullptr ? diffusion->stepsFor(start, stop) : mostJumps;
}

std::vector<SamplePath> Sampler::paths(const RunBatch& runs, std::size_t steps) const {
    return std::visit([&](const auto& method) { return method.paths(runs, steps); }, method_);
}

Trajectory Sampler::orbit(const InitialValue& start, std::size_t run, const IntegrationOptions& options,
                          const std::stop_token& stop) const {
    constexpr std::size_t mostRecords = 4096;
    constexpr std::size_t jumpsForStep = 100;
    const std::size_t size = start.state.size();
    Trajectory orbit(size, options.keep);
    if (start.to <= start.from) {
        orbit.append(start.from, start.state);
        return orbit;
    }
    std::size_t steps = stepsFor(start, stop);
    if (std::holds_alternative<JumpSampler>(method_))
        steps = std::min(steps, jumpsForStep * options.mostSteps);
    const std::size_t records = std::min(steps, mostRecords);
    const SamplePath path = std::move(paths({start, run, 1, records, stop}, steps).front());
    for (std::size_t k = 0; k * size < path.values.size(); ++k) {
        // The first step that reaches that share of the time.
        const std::size_t step = (k * steps + records - 1) / records;
        orbit.append(std::lerp(start.from, start.to, static_cast<double>(step) / static_cast<double>(steps)),
                     std::span(path.values).subspan(k * size, size));
    }
    orbit.ending = path.ending;
    orbit.steps = path.steps;
    return orbit;
}

} // namespace phaselab
