#include "core/analysis/orbits/convergence.h"

#include "core/integrate/integrate.h"

namespace phaselab {
namespace {

double distanceBetween(const State& a, const State& b) {
    double distance = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        distance = std::hypot(distance, a[i] - b[i]);
    return distance;
}

double slope(const Convergence::Sample& a, const Convergence::Sample& b) {
    return std::log(a.error / b.error) / std::log(a.step / b.step);
}

} // namespace

Convergence measureConvergence(const System& system, const InitialValue& start, Method scheme, std::size_t mostSteps,
                               const std::stop_token& stop) {
    IntegrationOptions options = referenceOptions;
    options.keep = Keep::Ends;
    const Trajectory reference = integrate(system, start, options, stop);
    if (reference.ending != Ending::Finished || start.to == start.from)
        return {};
    // A looser run shows how far the reference itself can be trusted.
    options.relativeTolerance *= 10;
    const State truth = reference.endState();
    const double noise = 10 * distanceBetween(truth, integrate(system, start, options, stop).endState()) +
                         1e-13 * distanceBetween(truth, State(truth.size()));

    Convergence result;
    std::vector<Convergence::Sample>& samples = result.samples;
    for (std::size_t count = 16; count <= mostSteps; count *= 2) {
        const double step = std::abs(start.to - start.from) / static_cast<double>(count);
        const Trajectory orbit = integrate(system, start, {.method = scheme, .step = step, .keep = Keep::Ends}, stop);
        const double error = distanceBetween(orbit.endState(), truth);
        if (orbit.ending == Ending::Finished && error > noise)
            samples.push_back({step, error});
    }
    if (const std::size_t size = samples.size(); size >= 3) {
        const double last = slope(samples[size - 2], samples[size - 1]);
        if (last > 0.3 && std::abs(last - slope(samples[size - 3], samples[size - 2])) < 0.07 * last)
            result.order = last;
    }
    return result;
}

} // namespace phaselab
