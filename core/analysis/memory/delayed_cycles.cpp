#include "core/analysis/memory/delayed_cycles.h"

#include "core/analysis/chaos/section.h"

namespace phaselab {
namespace {

std::vector<State> samplesOf(const Trajectory& orbit, Range times, int count) {
    std::vector<State> states;
    for (int k = 0; k <= count; ++k) {
        const double time = times.at(static_cast<double>(k) / count);
        states.emplace_back(orbit.stateAt(time)).push_back(time - times.low);
    }
    return states;
}

Box boxOfSamples(const std::vector<State>& states) {
    Box box(states.front().size() - 1, {infinity, -infinity});
    for (const State& state : states)
        for (std::size_t i = 0; i < box.size(); ++i)
            box[i] = box[i].including(state[i]);
    return box;
}

/// The times at which a variable rises through the middle of its swing.
State risesOf(const Trajectory& orbit, std::size_t variable, Range swing) {
    Graph graph;
    const Node height = graph.subtract(graph.input(variable), graph.constant(swing.middle()));
    return mapped(crossingsOf(orbit, compileTape(graph, {&height, 1}, orbit.dimension() + 1)),
                  [](const State& point) { return point.back(); });
}

/// The last turn, if the one eight turns before is the same within that share of the swing.
std::optional<PeriodicOrbit> repeatedEndOf(const Trajectory& orbit, std::size_t variable, Range swing, double share) {
    constexpr std::size_t compared = 24;
    const State rises = risesOf(orbit, variable, swing);
    if (rises.size() <= compared)
        return std::nullopt;
    State gaps(compared);
    std::transform(rises.end() - compared, rises.end(), rises.end() - compared - 1, gaps.begin(), std::minus());
    const std::size_t count = periodOfReturns(gaps, 8, 3 * share * gaps.back());
    if (count == 0)
        return std::nullopt;
    const auto turnBefore = [&](std::size_t back) {
        return samplesOf(orbit, {rises[rises.size() - 1 - back - count], rises[rises.size() - 1 - back]},
                         share < 1e-4 ? 3000 : 400);
    };
    const std::vector<State> last = turnBefore(0);
    PeriodicOrbit cycle{
        {{last.front().begin(), last.front().end() - 1}}, last.back().back(), {}, boxOfSamples(last), {}, true};
    const Range earlier = boxOfSamples(turnBefore(16 / count * count))[variable];
    if (std::abs(earlier.width() - cycle.extent[variable].width()) > share * swing.width())
        return std::nullopt;
    for (std::size_t k = 0; k < last.size(); k += last.size() / 400)
        cycle.outline.push_back(last[k]);
    cycle.outline.back() = last.back();
    return cycle;
}

DelayedEnd settledFrom(const DelayIntegrator& delayed, const State& start, const Box& box, double pace, Quality quality,
                       const std::stop_token& stop) {
    const bool isDraft = quality == Quality::Draft;
    for (const double turns : {250.0, 1000.0, 4000.0, 16000.0}) {
        if (isDraft && turns > 1000)
            break;
        const double length = turns * std::max(delayed.longestDelay(), pace);
        const Trajectory orbit =
            delayed.orbit({start, 0, length},
                          {.relativeTolerance = isDraft ? 1e-5 : 1e-9, .mostSteps = isDraft ? 8000U : 400'000U}, stop);
        if (!orbit.couldGoOn())
            return {};
        const Box swings = boxOfSamples(samplesOf(orbit, {0.9 * orbit.endTime(), orbit.endTime()}, 997));
        std::size_t variable = 0;
        for (std::size_t i = 0; i < box.size(); ++i)
            variable =
                swings[i].width() / box[i].width() > swings[variable].width() / box[variable].width() ? i : variable;
        if (swings[variable].width() < 1e-3 * box[variable].width())
            return {};
        if (auto cycle = repeatedEndOf(orbit, variable, swings[variable], isDraft ? 2e-3 : 1e-5);
            cycle || orbit.ending != Ending::Finished)
            return {cycle, !cycle};
    }
    return {.isUnsettled = true};
}

} // namespace

DelayedEnd attractingCycleFrom(const DelayIntegrator& delayed, const State& start, const Box& box, double pace,
                               Quality quality, const std::stop_token& stop) {
    DelayedEnd end = settledFrom(delayed, start, box, pace, quality, stop);
    if (!end.cycle)
        return end;
    State beside = start;
    for (std::size_t i = 0; i < beside.size(); ++i)
        beside[i] += 0.02 * box[i].width();
    const DelayedEnd other = settledFrom(delayed, beside, box, pace, quality, stop);
    const auto agree = [](Range a, Range b) {
        return std::abs(a.low - b.low) + std::abs(a.high - b.high) <= 8e-3 * a.width() + 1e-4 * std::abs(a.high);
    };
    return other.cycle && std::ranges::equal(end.cycle->extent, other.cycle->extent, agree)
               ? end
               : DelayedEnd{.isUnsettled = true};
}

State lateMaximaFrom(const DelayIntegrator& delayed, const State& start, std::size_t variable, double pace,
                     const std::stop_token& stop) {
    const Trajectory orbit = delayed.orbit({start, 0, 400 * std::max(delayed.longestDelay(), pace)},
                                           {.relativeTolerance = 1e-6, .mostSteps = 30'000}, stop);
    const Range swing = boxOfSamples(samplesOf(orbit, {0.9 * orbit.endTime(), orbit.endTime()}, 97))[variable];
    if (!orbit.couldGoOn() || swing.width() <= 1e-4 * std::abs(swing.high))
        return State(orbit.couldGoOn() ? 1 : 0, swing.high);
    State maxima = maximaOf(orbit, variable);
    maxima.erase(maxima.begin(), maxima.begin() + std::ssize(maxima) / 2);
    return maxima.empty() ? State{orbit.endState()[variable]} : maxima;
}

} // namespace phaselab
