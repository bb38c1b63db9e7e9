#include "core/dynamics/step_map.h"

#include "core/expr/derivative.h"

#include "core/dynamics/tangents.h"
#include "core/numeric/spectrum.h"
#include <cmath>

namespace phaselab {
namespace {

double logVolumeOf(const Matrix& tangent) {
    double sum = 0;
    for (const Complex value : eigenvalues(tangent))
        sum += std::log(std::max(std::abs(value), 1e-100));
    return sum;
}

std::vector<StepMap::Step> stepsOfMap(System map, const Trajectory& orbit) {
    Evaluator<double> slopes(map.tapeOf(jacobian(map.graph, map.next, map.dimension())));
    std::vector<StepMap::Step> steps;
    for (std::size_t node = 0; node + 1 < orbit.size(); ++node) {
        slopes.input(map.timeInput()) = orbit.time(node);
        Matrix tangent(map.dimension());
        std::ranges::copy(slopes(orbit.state(node)), tangent.entries().begin());
        steps.push_back({1, tangent, logVolumeOf(tangent)});
    }
    return steps;
}

/// Every few of the orbit's own steps, and within those where they would shrink some direction beyond resolution.
std::vector<double> cutsOf(const System& system, const Trajectory& orbit, std::size_t most) {
    constexpr double mostDecay = 10;
    const std::size_t stride = std::max<std::size_t>(6, orbit.size() / most);
    const auto mostParts = static_cast<double>(std::max<std::size_t>(most * stride / orbit.size(), 1));
    Evaluator<double> slopes(system.jacobianTape());
    std::vector<double> cuts{orbit.time(0)};
    for (std::size_t node = 0; node + 1 < orbit.size(); node += stride) {
        const Range times{orbit.time(node), orbit.time(std::min(node + stride, orbit.size() - 1))};
        slopes.input(system.timeInput()) = times.low;
        const auto entries = slopes(orbit.state(node));
        double decay = 0;
        for (std::size_t i = 0; i < system.dimension(); ++i)
            decay += times.width() * std::abs(entries[i * system.dimension() + i]);
        const auto parts = static_cast<int>(std::fmin(1 + decay / mostDecay, mostParts));
        for (int part = 1; part <= parts && times.width() > 0; ++part)
            cuts.push_back(part == parts ? times.high : times.at(static_cast<double>(part) / parts));
    }
    return cuts;
}

} // namespace

// Each step starts from the orbit itself, so that all of them can be integrated side by side.
std::vector<StepMap::Step> StepMap::stepsAlong(const Trajectory& orbit, const State& sizes, std::size_t most,
                                               const std::stop_token& stop) const {
    const std::size_t size = system_.dimension();
    if (!system_.next.empty())
        return stepsOfMap(system_, orbit);
    std::vector<double> cuts = cutsOf(system_, orbit, most);
    // A cut at a pulse would leave it open to which step the pulse belongs.
    for (std::size_t k = 0; !system_.events.empty() && k + 1 < cuts.size(); ++k)
        cuts[k] = std::lerp(cuts[k], cuts[k + 1], 1e-3);
    std::vector<InitialValue> starts;
    for (std::size_t k = 0; k + 1 < cuts.size(); ++k) {
        State& start = starts.emplace_back(InitialValue{orbit.stateAt(cuts[k]), cuts[k], cuts[k + 1]}).state;
        start.resize(size + size * size + 1);
        for (std::size_t i = 0; i < size; ++i) {
            start[i] /= sizes[i];
            start[size + i * size + i] = 1;
        }
    }
    const IntegrationOptions options{.method = orbit.stiffFrom ? Method::Stiff : Method::Dopri5,
                                     .absoluteTolerance = 1e-11,
                                     .mostSteps = 5000,
                                     .keep = Keep::Ends};
    std::vector<Step> steps;
    for (const Trajectory& leg : integrate(withTangent(inSizes(system_, sizes), size, true), starts, options, stop)) {
        if (leg.ending != Ending::Finished)
            return {};
        const State end = leg.endState();
        Step& step = steps.emplace_back(Step{leg.endTime() - leg.time(0), Matrix(size), end.back()});
        std::ranges::copy(std::span(end).subspan(size, size * size), step.tangent.entries().begin());
        if (!system_.events.empty())
            step.logVolume = logVolumeOf(step.tangent);
    }
    return steps;
}

} // namespace phaselab
