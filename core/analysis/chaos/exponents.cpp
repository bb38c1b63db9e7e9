#include "core/analysis/chaos/exponents.h"
#include "core/analysis/spread.h"
#include "core/base/mapped.h"
#include "core/base/parallel.h"
#include "core/numeric/vectors.h"

#include <numeric>

namespace phaselab {
namespace {

using Motion = Exponents::Motion;

constexpr std::size_t bundleSize = 16;

/// Moves the frame's vectors by the tangent and makes them orthonormal again. Returns how much each had stretched.
State carried(std::vector<State>& frame, const Matrix& tangent) {
    State stretches;
    for (State& vector : frame) {
        State image(vector.size());
        for (std::size_t row = 0; row < image.size(); ++row)
            image[row] = std::inner_product(vector.begin(), vector.end(), &tangent(row, 0), 0.0);
        // Gram and Schmidt's method is accurate if it is done twice.
        for (std::size_t k = 0; k < 2 * stretches.size(); ++k) {
            const State& earlier = frame[k % stretches.size()];
            const double share = dot(image, earlier);
            std::ranges::transform(image, earlier, image.begin(), [&](double a, double b) { return a - share * b; });
        }
        const double length = stretches.emplace_back(euclideanLength(image));
        if (std::isnormal(length))
            vector = mapped(image, [&](double part) { return part / length; });
    }
    return stretches;
}

/// What one orbit of the bundle gives. Its first fifth only lets the frame find its directions.
struct Measurement {
    State rates;
    std::size_t resolved = 0; ///< How many of the rates the tangents were accurate enough for.
    /// The most that a displacement has grown in each fifth, as a logarithm. Peaks hide what a cycle does to it.
    std::array<double, 5> peaks{-infinity, -infinity, -infinity, -infinity, -infinity};
    double duration = 0;
};

Measurement measure(const std::vector<StepMap::Step>& steps, std::size_t size) {
    constexpr double leastStretch = 1e-8;
    std::vector<State> frame;
    for (std::size_t k = 0; k < size; ++k)
        frame.push_back(mapped(spreadPoint(Box(size), k * k + 1), [](double one) { return std::sin(1000 * one); }));
    const double whole =
        std::transform_reduce(steps.begin(), steps.end(), 0.0, std::plus(), std::mem_fn(&StepMap::Step::duration));
    Measurement found{State(size)};
    State timeLost(size);
    double time = 0;
    double growth = 0;
    double logVolume = 0;
    for (const StepMap::Step& step : steps) {
        const State stretches = carried(frame, step.tangent);
        const auto fifth = std::min(static_cast<std::size_t>(5 * time / whole), found.peaks.size() - 1);
        time += step.duration;
        growth += std::log(std::max(stretches.front(), leastStretch));
        found.peaks[fifth] = std::max(found.peaks[fifth], growth);
        if (fifth == 0)
            continue;
        found.duration += step.duration;
        logVolume += step.logVolume;
        for (std::size_t k = 0; k < size; ++k) {
            found.rates[k] += std::log(std::max(stretches[k], leastStretch));
            timeLost[k] += stretches[k] < leastStretch ? step.duration : 0;
        }
    }
    while (found.resolved < size && timeLost[found.resolved] < 0.002 * found.duration)
        ++found.resolved;
    // The volume gives the last one.
    if (found.resolved + 1 >= size) {
        found.rates.back() = logVolume - std::reduce(found.rates.begin(), found.rates.end() - 1);
        found.resolved = size;
    }
    for (double& rate : found.rates)
        rate /= found.duration;
    return found;
}

/// Whether the orbits are far apart at some time near their end, beside the swing of the first.
bool hasSpread(const std::vector<Trajectory>& orbits) {
    const Trajectory& first = orbits.front();
    for (std::size_t i = 0; i < first.dimension(); ++i) {
        const Range swing = first.valuesFrom(0, i);
        for (std::size_t node = first.size() - first.size() / 20 - 1; node < first.size(); node += 7) {
            Range others{infinity, -infinity};
            for (const Trajectory& orbit : orbits)
                others = others.including(orbit.stateAt(first.time(node))[i]);
            if (others.width() > 0.05 * swing.width() && swing.width() > 1e-4 * std::abs(swing.middle()))
                return true;
        }
    }
    return false;
}

Exponents pooled(const std::vector<Measurement>& all, bool spread) {
    const auto count = static_cast<double>(all.size());
    Exponents found;
    std::vector<std::pair<double, double>> estimates;
    for (std::size_t k = 0; k < std::ranges::min(all, {}, &Measurement::resolved).resolved; ++k) {
        const State rates = mapped(all, [k](const Measurement& one) { return one.rates[k]; });
        const double mean = std::reduce(rates.begin(), rates.end()) / count;
        double squares = 0;
        for (const double rate : rates)
            squares += (rate - mean) * (rate - mean);
        // Twice the standard error, and what the two ends of a finite orbit add.
        estimates.emplace_back(mean,
                               std::hypot(2 * std::sqrt(squares / count / (count - 1)), 2 / all.front().duration));
    }
    std::ranges::sort(estimates, std::greater());
    found.values = mapped(estimates, &std::pair<double, double>::first);
    found.uncertainties = mapped(estimates, &std::pair<double, double>::second);

    // Shear only doubles a displacement in twice the time.
    const auto levelsOff = [](const Measurement& one) {
        return one.peaks[4] - std::max(one.peaks[1], one.peaks[2]) < 1.2;
    };
    const auto keepsGrowing = [](const Measurement& one) {
        return one.peaks[4] - one.peaks[1] > 10 && one.peaks[4] - one.peaks[3] > 1;
    };
    if (!found.values.empty() && std::ranges::all_of(all, levelsOff))
        found.motion = Motion::Regular;
    else if (!std::ranges::all_of(all, keepsGrowing))
        found.doubt = message("displacements grow for a while or along some orbits only, as in a long transient");
    else if (!spread)
        found.doubt = message("displacements grow, but nearby orbits stay together: the orbit is unbounded, or "
                              "an unstable one, which rounding may have put it on");
    else
        found.motion = Motion::Chaotic;
    return found;
}

/// `steps` is about how many each orbit is measured for.
Exponents measuredOver(std::size_t steps, const StepMap& map, const InitialValue& start, const Units& units,
                       const std::stop_token& stop) {
    constexpr double transient = 4;
    IntegrationOptions options{.mostSteps = steps, .keep = Keep::Ends};
    const Trajectory pilot = map.orbits({&start, 1}, options, stop).front();
    if (!pilot.couldGoOn())
        return {.doubt = message("the orbit %1", toText(whyStopped(pilot).value_or(Message())))};
    const double duration = pilot.endTime() - start.from;

    // A variable that is 0 stays so, and with it the orbit on its invariant plane.
    std::vector<InitialValue> bundle(bundleSize,
                                     {pilot.endState(), pilot.endTime(), pilot.endTime() + transient * duration});
    for (std::size_t k = 0; k < bundle.size(); ++k)
        std::ranges::transform(bundle[k].state, spreadPoint(Box(start.state.size(), {1 - 1e-9, 1 + 1e-9}), k),
                               bundle[k].state.begin(), std::multiplies());
    options.mostSteps *= 20;
    std::vector<Trajectory> orbits;
    for (const Keep keep : {Keep::Ends, Keep::EveryStep}) {
        options.keep = keep;
        orbits = map.orbits(bundle, options, stop);
        for (const Trajectory& orbit : orbits)
            if (orbit.ending != Ending::Finished)
                return {.doubt = message("the orbit %1", toText(whyStopped(orbit).value_or(Message())))};
        bundle = mapped(orbits, [&](const Trajectory& one) {
            return InitialValue{one.endState(), one.endTime(), one.endTime() + duration};
        });
        options.mostSteps = 4 * steps;
    }

    const bool spread = hasSpread(orbits);
    // Orbits that have stayed together would all give the same.
    std::vector<Measurement> all(spread ? bundleSize : 2);
    forEachInParallel(all.size(), [&](std::size_t k) {
        const std::size_t most = orbits[k].stiffFrom ? steps / 40 : steps / 4;
        all[k] = measure(map.stepsAlong(orbits[k], units.sizes, most, stop), start.state.size());
    });
    if (std::ranges::any_of(all, [](const Measurement& one) { return one.duration == 0; }))
        return {.doubt = message("displacements could not be followed along the orbit")};
    return pooled(all, spread);
}

} // namespace

std::optional<double> Exponents::dimension(std::size_t variables) const {
    double sum = 0;
    for (std::size_t k = 0; k < values.size(); ++k) {
        const double value = std::abs(values[k]) <= uncertainties[k] ? 0 : values[k];
        if (sum + value < 0)
            return static_cast<double>(k) - sum / value;
        sum += value;
    }
    return values.size() == variables ? std::optional<double>(variables) : std::nullopt;
}

std::size_t Exponents::zeros() const {
    return std::transform_reduce(values.begin(), values.end(), uncertainties.begin(), std::size_t{0}, std::plus(),
                                 [](double value, double error) { return std::abs(value) <= error ? 1U : 0U; });
}

Exponents findExponents(const StepMap& map, const State& start, double firstTime, double leastTime, const Units& units,
                        const std::stop_token& stop) {
    const std::size_t steps = std::clamp<std::size_t>(400'000 / (start.size() * start.size()), 4000, 20'000);
    const InitialValue orbit{start, firstTime, firstTime + std::max(500 * units.settlingTime(), leastTime)};
    const Exponents first = measuredOver(steps, map, orbit, units, stop);
    return first.motion == Motion::Undecided && !first.values.empty() ? measuredOver(4 * steps, map, orbit, units, stop)
                                                                      : first;
}

} // namespace phaselab
