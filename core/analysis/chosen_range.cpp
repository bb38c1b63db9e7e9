#include "core/analysis/chosen_range.h"

#include "core/analysis/chosen_time.h"
#include "core/analysis/equilibria/selection.h"
#include "core/analysis/sample_starts.h"
#include "core/base/mapped.h"
#include "core/base/number_text.h"
#include "core/dynamics/capabilities.h"
#include "core/integrate/integrate.h"

#include "core/analysis/recurrent/map_extent.h"
#include "core/dynamics/forcing.h"
#include <random>

namespace phaselab {
namespace {

constexpr double usualReach = 4;

/// The least of 1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6 and 8 times a power of ten that is at least the positive `value`.
double roundAbove(double value) {
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double step : {1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0})
        if (step * decade >= value * (1 - 1e-12))
            return rounded(step * decade, 2);
    return rounded(10 * decade, 2);
}

Range rangeAround(const std::vector<State>& states, std::size_t variable, bool population, double margin,
                  double size = 1) {
    Range held{0, 0};
    for (const State& state : states)
        held = held.including(state[variable]);
    // A population with only negative starts still needs its positive side.
    if (population && held.high == 0)
        held.high = -2 * held.low;
    const double width = std::clamp(held.width(), 1e-90, 1e90);
    if (held.width() == 0)
        return {population ? 0 : -roundAbove(usualReach * size), roundAbove(usualReach * size)};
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

/// Probes run far beyond the time shown, which in a large model would cost more than all the rest.
bool mayProbe(const Model& model) {
    return offers<Flow>(model) && model.dimension() <= mostVariablesToSelect;
}

IntegrationOptions roughOptions(const Extent& rough, const Units& units) {
    return {.relativeTolerance = 1e-5,
            .absoluteTolerance = 1e-8 * units.smallest(),
            .mostSteps = 5000,
            .bounds = mapped(rough.box, [](Range range) { return range.padded(1e15); })};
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

/// Adds the cycles and other lasting oscillations that orbits reach from the starts, and from beside the repellers.
void addOscillations(std::vector<State>& states, const Model& model, const System& system, const Census& census,
                     const Extent& rough, const std::stop_token& stop) {
    constexpr std::size_t mostProbes = 12;
    std::vector<InitialValue> probes;
    const double time = 12 * census.units.settlingTime();
    for (const Equilibrium& one : census.isolated)
        if (const auto& values = one.linear.eigenvalues;
            values.size() > 1 && values[1].real() > 0 && isMeaningful(one.state, census.populations)) {
            State& beside = probes.emplace_back(InitialValue{one.state, 0, time}).state;
            for (std::size_t i = 0; i < beside.size(); ++i)
                beside[i] += 0.01 * census.units.scales().at(i, beside[i]);
        }
    for (const State& start : startsOf(model))
        probes.push_back({start, 0, time});
    probes.resize(std::min(probes.size(), mostProbes));
    for (const Trajectory& orbit : integrate(system, probes, roughOptions(rough, census.units), stop))
        if (const std::size_t first = orbit.size() / 2; orbit.couldGoOn() && isSteadySwing(orbit, first, rough.box))
            for (std::size_t node = first; node < orbit.size(); ++node)
                states.push_back(orbit.state(node));
}

/// Whether a variable ends far beyond the box, and not on its way back.
bool runsOff(const Trajectory& orbit, const Box& box) {
    const State end = orbit.endState();
    for (std::size_t i = 0; i < box.size(); ++i) {
        double peak = 0;
        for (std::size_t node = 0; node < orbit.size(); ++node)
            peak = std::max(peak, std::abs(orbit.value(node, 0, i)));
        if (!box[i].padded(30).contains(end[i]) && std::abs(end[i]) > 0.9 * peak)
            return true;
    }
    return !orbit.couldGoOn();
}

/// Adds the orbits of the starts, unless they run off.
void addOrbits(std::vector<State>& states, const Model& model, const System& system, const Units& units,
               const Extent& rough, const std::stop_token& stop) {
    const auto starts = mapped(startsOf(model), [&](const State& start) {
        return InitialValue{start, model.firstTime, model.firstTime + rough.duration};
    });
    for (const Trajectory& orbit : integrate(system, starts, roughOptions(rough, units), stop))
        if (!runsOff(orbit, rough.box))
            for (std::size_t node = 0; node < orbit.size(); ++node)
                states.push_back(orbit.state(node));
}

/// The rough time, or a round longer one if the first starts need it.
double durationFor(std::vector<State> starts, const Model& model, const System& system, const Units& units,
                   const Extent& rough, const std::stop_token& stop) {
    constexpr std::size_t mostProbes = 4;
    constexpr double horizon = 100;
    starts.resize(std::min(starts.size(), mostProbes));
    const auto probes = mapped(starts, [&](const State& start) {
        return InitialValue{start, model.firstTime, model.firstTime + horizon * rough.duration};
    });
    double needed = 0;
    for (const Trajectory& orbit : integrate(system, probes, roughOptions(rough, units), stop))
        if (!runsOff(orbit, rough.box))
            needed = std::max(needed, timeToShow(orbit));
    return needed > 1.2 * rough.duration ? roundAbove(needed) : rough.duration;
}

/// Widens the ranges that the text does not give, to hold the orbits of the starts and the oscillations.
void holdOrbits(Extent& extent, std::vector<State> states, const Model& model, const System& system,
                const Census& census, const std::stop_token& stop) {
    const std::vector<State> landmarks = states;
    addOrbits(states, model, system, census.units, extent, stop);
    if (mayProbe(model) && model.dimension() > 1)
        addOscillations(states, model, system, census, extent, stop);
    for (std::size_t i = 0; i < model.dimension(); ++i) {
        const auto leaves = [&](const State& state) { return !extent.box[i].contains(state[i]); };
        const auto isAway = [&](const State& state) { return std::abs(state[i]) > 1e-6 * census.units.sizes[i]; };
        // Where all the landmarks are 0, the first range was a guess.
        if (!model.variables[i].range && std::ranges::none_of(landmarks, isAway) && std::ranges::any_of(states, isAway))
            extent.box[i] = rangeAround(states, i, census.populations, 0.1);
        if (model.variables[i].range || std::ranges::none_of(states, leaves))
            continue;
        const Range wider = rangeAround(states, i, census.populations, 0.05);
        extent.box[i] = extent.box[i].including(wider.low).including(wider.high);
    }
}

/// Widens the ranges that the text does not give, if the orbit leaves them and comes back.
void holdExcursion(Box& box, const Trajectory& orbit, const Model& model, bool populations) {
    if (!orbit.couldGoOn() || !contains(box, orbit.endState()))
        return;
    std::vector<State> states;
    states.reserve(orbit.size());
    for (std::size_t node = 0; node < orbit.size(); ++node)
        states.push_back(orbit.state(node));
    for (std::size_t i = 0; i < box.size(); ++i) {
        const auto leaves = [&](const State& state) { return !box[i].padded(0.02).contains(state[i]); };
        if (const Range wider = rangeAround(states, i, populations, 0.05);
            !model.variables[i].range && std::ranges::any_of(states, leaves))
            box[i] = box[i].including(wider.low).including(wider.high);
    }
}

/// The meaningful equilibria, singular points and starts.
std::vector<State> landmarksOf(const Model& model, const System& system, const Census& census,
                               const std::stop_token& stop) {
    std::vector<State> states = census.onContinua;
    std::ranges::transform(census.isolated, std::back_inserter(states), &Equilibrium::state);
    std::ranges::transform(census.singular, std::back_inserter(states), &SingularPoint::state);
    const std::vector<State> starts = startsOf(model);
    if (mayProbe(model) && census.isolated.empty() && !starts.empty())
        if (const auto selection =
                selectEquilibrium(Flow(system), starts.front(), census.populations, Quality::Final, stop)) {
            states.push_back(selection->state);
            std::ranges::copy(selection->others, std::back_inserter(states));
        }
    std::erase_if(states, [&](const State& state) { return !isMeaningful(state, census.populations); });
    std::ranges::copy(starts, std::back_inserter(states));
    return states;
}

} // namespace

Extent chooseExtent(const Model& model, const System& system, const Census& census, const std::stop_token& stop) {
    if (model.is<Iterated>())
        return chooseMapExtent(model, system, census);
    const bool given = std::ranges::all_of(model.variables, [](const Variable& one) { return one.range.has_value(); });
    std::vector<State> states = given ? std::vector<State>() : landmarksOf(model, system, census, stop);
    const bool populations = census.populations;
    Extent extent;
    for (std::size_t i = 0; i < model.dimension(); ++i)
        extent.box.push_back(
            model.variables[i].range.value_or(rangeAround(states, i, populations, 0.5, census.units.sizes[i])));
    // One variable cannot oscillate by itself, so its story is soon told.
    const double usual = model.dimension() == 1 ? 10 : 100;
    extent.duration = model.duration        ? *model.duration
                      : offers<Flow>(model) ? durationIn(system, extent.box, usual)
                                            : usual;
    if (!model.duration && offers<Recurrence>(model))
        extent.duration = std::max(extent.duration, roundAbove(6 * forcingPeriodAt(model, {}).value()));
    const std::vector<State> starts = startsOf(model);
    const bool choosesTime = !model.duration && mayProbe(model);
    if (choosesTime && !starts.empty())
        extent.duration = durationFor(starts, model, system, census.units, extent, stop);
    if (!given)
        holdOrbits(extent, std::move(states), model, system, census, stop);
    if (!starts.empty())
        return extent;
    const auto until = [&](double multiple) { return model.firstTime + multiple * std::abs(extent.duration); };
    const IntegrationOptions options = roughOptions(extent, census.units);
    const State leading =
        leadingStart(system, census, extent.box, {model.firstTime, until(choosesTime ? 10 : 1)}, options, stop);
    if (choosesTime)
        extent.duration = durationFor({leading}, model, system, census.units, extent, stop);
    const std::vector<InitialValue> shown{{leading, model.firstTime, until(1)}};
    holdExcursion(extent.box, integrate(system, shown, options, stop).front(), model, census.populations);
    extent.samples = sampleStarts(system, census, shown.front(), extent.box, options, stop);
    return extent;
}

Box boxHolding(const Census& census, Box box) {
    for (const Equilibrium& one : census.isolated)
        for (std::size_t i = 0; i < box.size() && census.exhaustive && isMeaningful(one.state, census.populations); ++i)
            if (!box[i].contains(one.state[i]))
                box[i] = box[i].including(std::copysign(roundAbove(1.5 * std::abs(one.state[i])), one.state[i]));
    return box;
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
