#include "core/analysis/chosen_range.h"

#include "core/analysis/equilibria.h"
#include "core/base/number_text.h"
#include "core/integrate/integrate.h"
#include "core/integrate/populations.h"

#include <random>

namespace phaselab {
namespace {

// A pendulum has equilibria without end; the search stops widening once it has seen this many more.
constexpr std::size_t mostNewEquilibria = 24;
constexpr std::size_t mostVariablesToSearch = 12;
constexpr double usualReach = 4;

/// The least of 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6 and 8 times a power of ten that is at least the positive `value`.
double roundAbove(double value) {
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double step : {1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0})
        if (step * decade >= value * (1 - 1e-12))
            return rounded(step * decade, 2);
    return rounded(10 * decade, 2);
}

struct RoughEquilibria {
    std::vector<State> equilibria;
    std::vector<State> repellers; ///< Those with two growing directions, round which orbits may oscillate.
};

/// Equilibria in ever larger boxes, since one search over all scales would spend its budget far out.
RoughEquilibria equilibriaAtAnyScale(const Model& model, const System& system, const std::stop_token& stop) {
    std::vector<State> states;
    std::vector<State> repellers;
    for (const double reach : {1e1, 1e3, 1e6, 1e9, 1e12, 1e15, 1e20, 1e30}) {
        Box box;
        for (const Variable& variable : model.variables)
            box.push_back(variable.range.value_or(Range{-reach, reach}));
        const Equilibria found = findEquilibria(system, box, Quality::Draft, stop);
        std::vector<State> added;
        for (const Equilibrium& equilibrium : found.isolated) {
            // Far out, rounding and underflow make false zeros, so only proved ones count there.
            const auto isKnown = [&](const State& state) {
                return std::ranges::equal(state, equilibrium.state, [](double a, double b) {
                    return std::abs(a - b) <= 1e-6 * std::max(std::abs(a), std::abs(b));
                });
            };
            if ((equilibrium.evidence != Evidence::Proved && reach > 1e6) || std::ranges::any_of(states, isKnown))
                continue;
            added.push_back(equilibrium.state);
            if (const auto& values = equilibrium.linear.eigenvalues; values.size() > 1 && values[1].real() > 0)
                repellers.push_back(equilibrium.state);
        }
        if (!states.empty() && added.size() > mostNewEquilibria)
            break;
        std::ranges::move(added, std::back_inserter(states));
        // A curve of equilibria may have no end, so the range need only reach it.
        const auto size = [](const State& state) {
            return std::abs(std::ranges::max(state, {}, [](double x) { return std::abs(x); }));
        };
        for (const auto& [dimension, points] : found.continua)
            if (const State nearest = std::ranges::min(points, {}, size);
                dimension == 1 && size(nearest) > reach / 1000 + usualReach)
                states.push_back(nearest);
    }
    return {states, repellers};
}

Range rangeAround(const std::vector<State>& states, std::size_t variable, bool population, double margin) {
    Range held{0, 0};
    for (const State& state : states)
        held = held.including(state[variable]);
    // A population with only negative equilibria still needs its positive side.
    if (population && held.high == 0)
        held.high = -2 * held.low;
    const double width = std::clamp(held.width(), 1e-90, 1e90);
    if (held.width() == 0)
        return {population ? 0 : -usualReach, usualReach};
    const double low = population && held.low == 0 ? 0 : -roundAbove(margin * width - held.low);
    return {low, roundAbove(held.high + margin * width)};
}

/// A time in which a typical point crosses the box many times, moved from the usual one only by powers of ten.
double durationIn(const System& system, const Box& box, double usualDuration) {
    constexpr std::size_t samples = 101;
    Evaluator<double> field(system.tapeOf(system.rates));
    std::minstd_rand random;
    std::vector<double> speeds;
    for (std::size_t k = 0; k < samples; ++k) {
        State state;
        for (const Range range : box)
            state.push_back(range.at(static_cast<double>(random()) / std::minstd_rand::max()));
        const auto rates = field(state);
        double speed = 0;
        for (std::size_t i = 0; i < box.size(); ++i)
            speed = std::max(speed, std::abs(rates[i]) / box[i].width());
        if (std::isnormal(speed))
            speeds.push_back(speed);
    }
    if (speeds.empty())
        return usualDuration;
    std::ranges::sort(speeds);
    // Fast rates may only be the stiff part of a slow motion, so they never shorten the time.
    const double decades = std::clamp(std::floor(-std::log10(speeds[speeds.size() / 2])), 0.0, 20.0);
    return rounded(usualDuration * std::pow(10, decades), 1);
}

IntegrationOptions roughOptions(const Extent& rough) {
    IntegrationOptions options{.relativeTolerance = 1e-5, .mostSteps = 5000, .bounds = rough.box};
    for (Range& range : *options.bounds)
        range = range.padded(30);
    return options;
}

/// Whether some variable still swings to and fro at the end, and none is still spreading.
bool isSteadySwing(const Trajectory& orbit, std::size_t first, const Box& box) {
    constexpr std::size_t fewestTurns = 4;
    const std::size_t middle = (first + orbit.size()) / 2;
    bool swings = false;
    for (std::size_t i = 0; i < orbit.dimension(); ++i) {
        const auto at = [&](std::size_t node) { return orbit.value(node, 0, i); };
        Range early{at(first), at(first)};
        std::size_t turns = 0;
        for (std::size_t node = first + 1; node + 1 < orbit.size(); ++node) {
            turns += (at(node) - at(node - 1)) * (at(node + 1) - at(node)) < 0 ? 1 : 0;
            if (node < middle)
                early = early.including(at(node));
            else if (std::abs(at(node) - early.middle()) > 0.7 * early.width() + 0.01 * box[i].width())
                return false;
        }
        swings = swings || turns >= fewestTurns;
    }
    return swings;
}

/// Adds the cycles and other lasting oscillations that orbits reach from beside the repellers.
void addOscillations(std::vector<State>& states, const std::vector<State>& repellers, const System& system,
                     const Extent& rough, const std::stop_token& stop) {
    constexpr std::size_t mostProbes = 8;
    if (repellers.empty() || repellers.size() > mostProbes)
        return;
    std::vector<InitialValue> probes;
    for (State state : repellers) {
        for (std::size_t i = 0; i < state.size(); ++i)
            state[i] += 0.01 * rough.box[i].width();
        probes.push_back({state, 0, 6 * std::abs(rough.duration)});
    }
    for (const Trajectory& orbit : integrate(system, probes, roughOptions(rough), stop))
        if (const std::size_t first = orbit.size() / 2;
            (orbit.ending == Ending::Finished || orbit.ending == Ending::OutOfSteps) &&
            isSteadySwing(orbit, first, rough.box))
            for (std::size_t node = first; node < orbit.size(); ++node)
                states.push_back(orbit.state(node));
}

/// Adds the orbits of the starts, unless they run off.
void addOrbits(std::vector<State>& states, const Model& model, const System& system, const Extent& rough,
               const std::stop_token& stop) {
    std::vector<InitialValue> starts;
    starts.reserve(model.starts.size());
    for (const Coordinates& start : model.starts)
        starts.push_back({model.stateOf(start), model.firstTime, model.firstTime + rough.duration});
    for (const Trajectory& orbit : integrate(system, starts, roughOptions(rough), stop))
        if (orbit.ending == Ending::Finished || orbit.ending == Ending::OutOfSteps)
            for (std::size_t node = 0; node < orbit.size(); ++node)
                states.push_back(orbit.state(node));
}

} // namespace

Extent chooseExtent(const Model& model, const ParameterValues& values, const std::stop_token& stop) {
    const System system = bindParameters(model, values);
    const bool given = std::ranges::all_of(model.variables, [](const Variable& one) { return one.range.has_value(); });
    const bool searches = !given && model.autonomous && model.dimension() <= mostVariablesToSearch;
    auto [states, repellers] = searches ? equilibriaAtAnyScale(model, system, stop) : RoughEquilibria();
    Extent extent{.equilibria = states};
    for (const Coordinates& start : model.starts)
        states.push_back(model.stateOf(start));

    const bool populations = findPopulations(system).areAll();
    for (std::size_t i = 0; i < model.dimension(); ++i)
        extent.box.push_back(model.variables[i].range.value_or(rangeAround(states, i, populations, 0.5)));
    // One variable cannot oscillate by itself, so its story is soon told.
    const double usual = model.dimension() == 1 ? 10 : 100;
    extent.duration = model.duration     ? *model.duration
                      : model.autonomous ? durationIn(system, extent.box, usual)
                                         : usual;
    if (given)
        return extent;

    addOrbits(states, model, system, extent, stop);
    addOscillations(states, repellers, system, extent, stop);
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        const auto leaves = [&](const State& state) { return !extent.box[i].contains(state[i]); };
        if (model.variables[i].range || std::ranges::none_of(states, leaves))
            continue;
        const Range wider = rangeAround(states, i, populations, 0.05);
        extent.box[i] = extent.box[i].including(wider.low).including(wider.high);
    }
    return extent;
}

Box boxAround(const std::vector<State>& states, bool populations) {
    Box box;
    for (std::size_t i = 0; i < states.front().size(); ++i)
        box.push_back(rangeAround(states, i, populations, 0.05));
    return box;
}

Range sliderSpan(const Parameter& parameter) {
    const double value = nearestDouble(parameter.value);
    return parameter.slider ? parameter.slider->including(value) : spanAbout(value);
}

Range spanAbout(double value) {
    const double reach = value == 0 ? 1 : roundAbove(2 * std::min(std::abs(value), 1e300));
    return {value > 0 ? 0 : -reach, reach};
}

} // namespace phaselab
