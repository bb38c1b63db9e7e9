#include "core/integrate/event_watch.h"

#include "core/base/mapped.h"
#include "core/expr/derivative.h"
#include "core/language/limits.h"

namespace phaselab {
namespace {

// One event that fires twice within this part of the time elapsed would go on without end.
constexpr double shortestReturn = 1e-11;

/// An event of the start gets a margin that always holds, so that it is never armed.
std::vector<Node> marginsOf(const System& system) {
    return mapped(system.events, [](const Event& event) { return event.margin.value_or(Graph::one); });
}

Tape marginRatesOf(System& system) {
    std::vector<Node> direction = system.rates;
    direction.push_back(Graph::one);
    return system.tapeOf(derivativesAlong(system.graph, marginsOf(system), direction));
}

/// The variables, then the time.
State inputsOf(const Leg& leg) {
    State inputs = mapped(leg.values(), &Wide::narrow);
    inputs.push_back(leg.time);
    return inputs;
}

} // namespace

EventWatch::EventWatch(System system)
    : events_(system.events), margins_(system.tapeOf(marginsOf(system))), marginRates_(marginRatesOf(system)),
      traces_(mapped(marginsOf(system), [&](Node margin) { return Trace(system.graph, margin, system.dimension()); })),
      jumps_(mapped(events_, [&](const Event& event) {
          return WideEvaluator(system.tapeOf(mapped(event.jumps, &Event::Jump::value)));
      })) {}

bool EventWatch::holds(std::size_t event, double margin) const {
    return events_[event].strict ? margin > 0 : margin >= 0;
}

void EventWatch::jump(std::size_t event, Leg& leg) {
    std::vector<Wide> before = leg.values();
    before.emplace_back(leg.time);
    const auto values = jumps_[event](before);
    for (std::size_t k = 0; k < values.size(); ++k) {
        const std::size_t variable = events_[event].jumps[k].variable;
        // Only an orbit that already has logarithms is with a stepper that knows them.
        if (leg.hasLogarithms())
            leg.store(variable, values[k]);
        else
            leg.deepens[variable] = (leg.state[variable] = values[k].narrow()) != 0;
    }
}

void EventWatch::begin(Leg& leg) {
    for (std::size_t event = 0; event < events_.size(); ++event)
        if (!events_[event].margin)
            jump(event, leg);
    const auto margins = margins_(inputsOf(leg));
    leg.events.resize(events_.size());
    for (std::size_t event = 0; event < events_.size(); ++event)
        leg.events[event].armed = !holds(event, margins[event]);
}

bool EventWatch::firesAt(const Leg& leg, const StepCurve& step, double fraction) {
    return std::ranges::any_of(suspects_, [&](std::size_t event) {
        return leg.events[event].armed && holds(event, traces_[event].at(step, fraction));
    });
}

EventWatch::Outcome EventWatch::afterStep(Leg& leg) {
    const StepCurve step = leg.trajectory.lastStep();
    if (step.length() == 0)
        return Outcome::Nothing;
    // A long step can pass over a condition that is true only for a while, so its ends do not suffice.
    const auto mayStray = [&](std::size_t event, Range piece) {
        return traces_[event].mayStray(step, piece, leg.events[event].armed ? Range{-infinity, 0} : Range{0, infinity});
    };
    suspects_.clear();
    for (std::size_t event = 0; event < events_.size(); ++event)
        if (leg.events[event].armed == holds(event, traces_[event].at(step, 1)) || mayStray(event, {0, 1}))
            suspects_.push_back(event);
    if (suspects_.empty())
        return Outcome::Nothing;
    const auto mayHide = [&](Range piece) {
        return std::ranges::any_of(suspects_, [&](std::size_t event) { return mayStray(event, piece); });
    };
    const auto fires = [&](double fraction) { return firesAt(leg, step, fraction); };
    const auto firesOrRearms = [&](double fraction) {
        if (fires(fraction))
            return true;
        for (const std::size_t event : suspects_)
            leg.events[event].armed = !holds(event, traces_[event].at(step, fraction));
        return false;
    };
    const auto piece = firstPiece(firesOrRearms, mayHide);
    if (!piece)
        return Outcome::Nothing;
    const double fraction = narrowed(*piece, fires).high;
    leg.state = step.storedAt(fraction);
    leg.time = step.timeAt(fraction);
    leg.trajectory.cutLastStep(fraction);
    return fireAll(leg, std::max(std::abs(step.length()), 1e-3 * std::abs(leg.time)));
}

// One event can set off another, so the list is gone through again after each.
EventWatch::Outcome EventWatch::fireAll(Leg& leg, double timeScale) {
    const auto end = [&](Ending why) {
        leg.trajectory.encodeFromHere(leg.encodings);
        leg.trajectory.appendJump(leg.state);
        leg.trajectory.ending = why;
        return Outcome::Ended;
    };
    const auto reached = margins_(inputsOf(leg));
    const State before(reached.begin(), reached.end());
    std::vector<std::size_t> due;
    const auto noteDue = [&] {
        const auto margins = margins_(inputsOf(leg));
        for (std::size_t event = 0; event < events_.size(); ++event)
            if (std::exchange(leg.events[event].armed, !holds(event, margins[event])) && !leg.events[event].armed)
                due.push_back(event);
    };
    noteDue();
    // One event can make more of them due.
    for (std::size_t next = 0; next < due.size();) {
        const std::size_t event = due[next++];
        const std::optional<double> last = std::exchange(leg.events[event].lastTime, leg.time);
        if (last && std::abs(leg.time - *last) <= shortestReturn * std::abs(leg.time - leg.trajectory.time(0)))
            return end(Ending::EndlessEvents);
        if (++leg.firings > limits::firings)
            return end(Ending::OutOfSteps);
        const auto untouched = std::pair(leg.state, leg.encodings);
        jump(event, leg);
        if (!std::ranges::all_of(leg.state, [](double value) { return std::isfinite(value); })) {
            std::tie(leg.state, leg.encodings) = untouched;
            return end(Ending::Undefined);
        }
        if (events_[event].stops)
            return end(Ending::Stopped);
        noteDue();
    }
    // A ball that has bounced is still on the floor, but is leaving it.
    const auto margins = margins_(inputsOf(leg));
    const auto rates = marginRates_(inputsOf(leg));
    for (const std::size_t event : due)
        leg.events[event].armed =
            leg.events[event].armed ||
            (margins[event] <= before[event] && before[event] < 1e-9 * timeScale * std::abs(rates[event]) &&
             rates[event] * (leg.endTime - leg.time) < 0);
    dropBrokenRules(leg);
    return Outcome::Jumped;
}

} // namespace phaselab
