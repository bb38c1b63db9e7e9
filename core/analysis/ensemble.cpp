#include "core/analysis/ensemble.h"

#include "core/base/mapped.h"
#include "core/base/parallel.h"
#include "core/numeric/lanes.h"

#include <numeric>

namespace phaselab {
namespace {

void refuseIfFailed(const SamplePath& path, const InitialValue& start, std::size_t records) {
    if (path.ending == Ending::Finished)
        return;
    const std::size_t reached = path.values.size() / start.state.size() - 1;
    Trajectory failed(start.state.size(), Keep::Ends);
    failed.append(std::lerp(start.from, start.to, static_cast<double>(reached) / static_cast<double>(records)),
                  start.state);
    failed.ending = path.ending;
    refuse(message("a run %1", toText(*whyStopped(failed))));
}

std::array<double, 5> quantilesOf(State values) {
    std::ranges::sort(values);
    std::array<double, 5> found{};
    std::ranges::transform(Ensemble::levels, found.begin(), [&](double level) {
        return values[static_cast<std::size_t>(level * static_cast<double>(values.size()))];
    });
    return found;
}

} // namespace

Moments::Moments(const State& values) {
    const auto count = static_cast<double>(values.size());
    mean = std::accumulate(values.begin(), values.end(), 0.0) / count;
    double second = 0;
    double fourth = 0;
    for (const double value : values) {
        second += std::pow(value - mean, 2) / count;
        fourth += std::pow((value - mean) * (value - mean), 2) / count;
    }
    deviation = std::sqrt(second * count / std::max(count - 1, 1.0));
    meanError = deviation / std::sqrt(count);
    deviationError = second > 0 ? std::sqrt(std::max(fourth / second - second, 0.0) / count) / 2 : 0;
}

Ensemble runEnsemble(const Sampler& sampler, const InitialValue& start, std::size_t runs, std::optional<double> budget,
                     const std::stop_token& stop) {
    constexpr double mostWork = 2e10;
    const std::size_t size = start.state.size();
    if (!(start.to > start.from))
        refuse(message("a model with memory or chance goes only forward in time"));
    if (runs * size > Ensemble::mostValues)
        refuse(message("runs times variables must not pass the limit of %1", Ensemble::mostValues));
    const std::size_t steps = sampler.stepsFor(start, stop);
    double work = 1;
    for (const SamplePath& pilot : sampler.paths({start, 0, 4, 1, stop}, steps)) {
        refuseIfFailed(pilot, start, 1);
        work = std::max(work, static_cast<double>(pilot.steps * size));
    }
    runs = budget ? std::min(runs, std::max<std::size_t>(static_cast<std::size_t>(*budget / work), 8)) : runs;
    if (work * static_cast<double>(runs) > mostWork)
        refuse(message("this would take more than the limit of %1 steps", mostWork));
    const std::size_t records = std::min<std::size_t>(steps, 128);
    const std::size_t inBands = std::min(runs, std::max<std::size_t>(laneCount, 6000 / size));
    std::vector<State> trails(inBands);
    Ensemble found{{start.from, start.to}, std::vector(size, Ensemble::Outcome{State(runs), State(runs)})};
    forEachInParallel((runs + laneCount - 1) / laneCount, [&](std::size_t batch) {
        std::size_t run = batch * laneCount;
        const std::size_t kept = run < inBands ? records : 1;
        for (SamplePath& path : sampler.paths({start, run, std::min(laneCount, runs - run), kept, stop}, steps)) {
            refuseIfFailed(path, start, kept);
            for (std::size_t i = 0; i < size; ++i) {
                const double last = found.variables[i].finals[run] = path.values[kept * size + i];
                found.variables[i].extinctions[run] = last == 0 ? path.zeroSince[i] : infinity;
            }
            if (run++ < inBands)
                trails[run - 1] = std::move(path.values);
        }
    });
    forEachInParallel(size, [&](std::size_t i) {
        auto& [finals, extinctions, bands] = found.variables[i];
        std::erase(extinctions, infinity);
        std::ranges::sort(extinctions);
        std::ranges::sort(finals);
        for (std::size_t k = 0; k <= records; ++k)
            bands.push_back(quantilesOf(mapped(trails, [&](const State& trail) { return trail[k * size + i]; })));
    });
    return found;
}

} // namespace phaselab
