#include "core/exchange/rehearsal.h"

#include "core/integrate/integrate.h"
#include "core/integrate/pulse_guard.h"
#include "core/integrate/switches.h"

namespace phaselab {
namespace {

constexpr double smallestSize = 1e-280;

State inputsAt(const Trajectory& path, double time) {
    State inputs = path.stateAt(time);
    inputs.push_back(time);
    return inputs;
}

/// Adds the times at which a switch changes its mode. Those that the orbit may slide on flicker, and are left out.
void addSwitchTimes(const SwitchedSystem& system, const Trajectory& path, std::vector<double>& times) {
    auto levels =
        mapped(system.switches, [&](const Switch& one) { return Trace(system.graph, one.level, path.dimension()); });
    State modes(levels.size());
    StepCurve middle(path.dimension());
    for (std::size_t node = 0; !levels.empty() && node + 1 < path.size(); ++node) {
        if (path.time(node) == path.time(node + 1))
            continue;
        middle.to.time = std::midpoint(path.time(node), path.time(node + 1));
        middle.to.values = path.stateAt(middle.to.time);
        for (std::size_t k = 0; k < levels.size(); ++k) {
            const double mode = system.switches[k].modeAt(levels[k].at(middle, 1, modes));
            if (std::abs(std::exchange(modes[k], mode) - mode) > 0 && !(path.slides && system.switches[k].mayHold))
                times.push_back(path.time(node));
        }
    }
}

/// Adds the ends of each stretch over which a remoteness is near a least value that it has on neither side.
void addFeatureTimes(const System& system, const Trajectory& path, std::vector<double>& times) {
    const PulseGuard guard(system.graph, system.rates);
    for (const Node remoteness : guard.remotenesses()) {
        Trace trace(guard.graph(), remoteness, path.dimension());
        StepCurve point(path.dimension());
        State values;
        for (std::size_t node = 0; node < path.size(); ++node) {
            point.to = {path.time(node), path.state(node)};
            values.push_back(trace.at(point, 1));
        }
        for (std::size_t node = 1; node + 1 < values.size(); ++node) {
            const auto isNear = [&](std::size_t other) {
                return values[other] >= values[node] && values[other] < values[node] + PulseGuard::hidingDepth;
            };
            if (!(values[node] < values[node - 1] && values[node] <= values[node + 1]))
                continue;
            std::size_t first = node;
            std::size_t last = node;
            while (first > 0 && isNear(first))
                --first;
            while (last + 1 < values.size() && isNear(last))
                ++last;
            if (std::min(values[first], values[last]) >= values[node] + PulseGuard::hidingDepth)
                times.insert(times.end(), {path.time(first), path.time(last)});
        }
    }
}

/// Of the stretches between these times, those in which a rate is not between its values before and after.
std::vector<Range> pulsesAmong(std::vector<double> times, const System& system, const Trajectory& path) {
    std::ranges::sort(times);
    Evaluator<double> field(system.tapeOf(system.rates));
    const auto ratesAt = [&](double time) {
        const auto rates = field(inputsAt(path, time));
        return State(rates.begin(), rates.end());
    };
    std::vector<Range> pulses;
    for (std::size_t k = 1; k < times.size(); ++k) {
        const Range stretch{times[k - 1], times[k]};
        if (stretch.width() <= 1e-12 * std::abs(stretch.high))
            continue;
        const State before = ratesAt(stretch.at(-1.7));
        const State during = ratesAt(stretch.middle());
        const State after = ratesAt(stretch.at(2.7));
        bool standsOut = false;
        for (std::size_t i = 0; i < during.size(); ++i) {
            const double excess = during[i] - Range{before[i], before[i]}.including(after[i]).clamped(during[i]);
            standsOut = standsOut || std::abs(excess) > 1e-6 * std::abs(during[i] - excess);
        }
        if (standsOut)
            pulses.push_back(stretch);
    }
    return pulses;
}

/// Adds the stretches for which an event's condition holds, where the passing of time soon ends it.
void addBriefConditions(const System& system, const Trajectory& path, std::vector<Range>& pulses) {
    const double span = path.endTime() - path.time(0);
    for (const Event& event : system.events) {
        if (!event.margin)
            continue;
        Evaluator<double> margin(system.tapeOf({&*event.margin, 1}));
        for (std::size_t node = 0; node + 1 < path.size(); ++node) {
            if (path.time(node) != path.time(node + 1))
                continue;
            State inputs = path.state(node);
            inputs.push_back(path.time(node));
            double held = 0;
            for (double wait = 1e-12 * span; std::abs(wait) < 1e-2 * std::abs(span); wait *= 1.5) {
                inputs.back() = path.time(node) + wait;
                if (margin(inputs)[0] < 0) {
                    if (held != 0)
                        pulses.push_back(Range{path.time(node), path.time(node)}.including(path.time(node) + held));
                    break;
                }
                held = wait;
            }
        }
    }
}

/// The peak of a variable that changes sign; else the least of its peak, its start and the troughs that it leaves.
double sizeOf(const Trajectory& path, std::size_t variable) {
    Range seen{0, 0};
    double highest = 0;
    double lowest = infinity;
    double trough = infinity;
    // A step in logarithms can hold a whole trough.
    constexpr std::size_t parts = 4;
    for (std::size_t sample = 0; sample <= parts * (path.size() - 1); ++sample) {
        const std::size_t node = sample / parts;
        const double value = path.value(node, static_cast<double>(sample % parts) / parts, variable);
        const double size = std::abs(value);
        seen = seen.including(value);
        // A zero that is stored as such was reached, not passed on the way down.
        const bool underflows = size == 0 && highest > 0 && !path.isPlain(node);
        lowest = size > 0 && (sample == 0 || size < highest) ? std::min(lowest, size) : underflows ? 0 : lowest;
        highest = std::max(highest, size);
        trough = size > 100 * lowest ? std::min(trough, lowest) : trough;
    }
    return seen.low < 0 && seen.high > 0 ? highest : highest == 0 ? 1 : std::min(highest, trough);
}

} // namespace

Rehearsal rehearse(const ExportedOrbit& orbit) {
    constexpr std::size_t mostNumbers = 30'000'000;
    const System system = bindParameters(orbit.model, orbit.values);
    const Trajectory path = integrate(system, {orbit.start, orbit.times.low, orbit.times.high},
                                      {.mostSteps = mostNumbers / (3 * system.dimension() + 1)});
    const SwitchedSystem switched = withModes(system);
    Rehearsal rehearsal{path.stiffFrom.has_value(), !switched.switches.empty(), path.slides};
    std::vector<double> times;
    addSwitchTimes(switched, path, times);
    addFeatureTimes(system, path, times);
    rehearsal.pulses = pulsesAmong(std::move(times), system, path);
    addBriefConditions(system, path, rehearsal.pulses);
    std::ranges::sort(rehearsal.pulses, {}, [&](Range pulse) { return pulse.middle() * orbit.times.width(); });
    if (path.ending == Ending::OutOfSteps && !rehearsal.pulses.empty())
        refuse(message("the orbit has too many pulses to export after t ≈ %1: shorten the time", path.endTime()));
    if (path.slides && path.stiffFrom)
        refuse(message("the orbit is stiff and slides along a threshold, which the other program cannot follow"));
    for (std::size_t i = 0; i < system.dimension(); ++i)
        if (rehearsal.sizes.emplace_back(sizeOf(path, i)) < smallestSize)
            refuse(message("%1 comes back from below %2, which the other program cannot follow: shorten the time",
                           orbit.model.variables[i].name, smallestSize));
    return rehearsal;
}

} // namespace phaselab
