#include "core/integrate/event_watch.h"

#include "core/base/mapped.h"
#include "core/expr/derivative.h"
#include "core/model/limits.h"

namespace phaselab {
namespace {

// One event that fires twice within this part of the time elapsed would go on without end.
constexpr double shortestReturn = 1e-11;
constexpr double shortestPiece = 1.0 / 4096;
constexpr int enclosuresPerStep = 200;

/// An event of the start gets a margin that always holds, so that it is never armed.
std::vector<Node> marginsOf(const System& system) {
    return mapped(system.events, [](const Event& event) { return event.margin.value_or(Graph::one); });
}

Tape marginRatesOf(System& system) {
    std::vector<Node> direction = system.rates;
    direction.push_back(Graph::one);
    return system.tapeOf(derivativesAlong(system.graph, marginsOf(system), direction));
}

State withTime(State state, double time) {
    state.push_back(time);
    return state;
}

} // namespace

EventWatch::EventWatch(System system)
    : events_(system.events), margins_(system.tapeOf(marginsOf(system))), marginRates_(marginRatesOf(system)),
      enclosures_(margins_.tape()),
      jumps_(mapped(events_,
                    [&](const Event& event) {
                        return Evaluator<double>(system.tapeOf(mapped(event.jumps, &Event::Jump::value)));
                    })),
      values_(system.dimension() + 1) {}

bool EventWatch::holds(std::size_t event, double margin) const {
    return events_[event].strict ? margin > 0 : margin >= 0;
}

void EventWatch::jump(std::size_t event, Leg& leg) {
    const auto values = jumps_[event](withTime(leg.state, leg.time));
    for (std::size_t k = 0; k < values.size(); ++k)
        leg.state[events_[event].jumps[k].variable] = values[k];
}

void EventWatch::begin(Leg& leg) {
    for (std::size_t event = 0; event < events_.size(); ++event)
        if (!events_[event].margin)
            jump(event, leg);
    const auto margins = margins_(withTime(leg.state, leg.time));
    leg.events.resize(events_.size());
    for (std::size_t event = 0; event < events_.size(); ++event)
        leg.events[event].armed = !holds(event, margins[event]);
}

const State& EventWatch::valuesAt(const Leg& leg, double fraction) {
    const Trajectory& path = leg.trajectory;
    const std::size_t node = path.size() - 2;
    for (std::size_t i = 0; i < path.dimension(); ++i)
        values_[i] = fraction < 1 ? path.value(node, fraction, i) : path.value(node + 1, 0, i);
    values_.back() = std::lerp(path.time(node), path.endTime(), fraction);
    return values_;
}

bool EventWatch::firesAt(const Leg& leg, double fraction) {
    const auto margins = margins_(valuesAt(leg, fraction));
    for (std::size_t event = 0; event < events_.size(); ++event)
        if (leg.events[event].armed && holds(event, margins[event]))
            return true;
    return false;
}

// A long step can pass over a condition that is true only for a while, so its ends do not suffice.
bool EventWatch::mayChange(const Leg& leg, Range fractions) {
    IntervalBox box = mapped(valuesAt(leg, fractions.low), [](double value) { return Interval(value); });
    for (const double share : {0.33, 0.67, 1.0})
        std::ranges::transform(box, valuesAt(leg, fractions.at(share)), box.begin(),
                               [](Interval side, double value) { return hull(side, Interval(value)); });
    for (Interval& side : box)
        side = side.width() > 0 ? widened(side, side.width() / 4) : side;
    return std::ranges::any_of(enclosures_(box),
                               [](Interval margin) { return margin.contains(0) && !margin.isZero(); });
}

std::optional<Range> EventWatch::firstPiece(Leg& leg, Range fractions, int& enclosuresLeft) {
    if (fractions.width() > shortestPiece && enclosuresLeft-- > 0 && mayChange(leg, fractions)) {
        const auto early = firstPiece(leg, {fractions.low, fractions.middle()}, enclosuresLeft);
        return early ? early : firstPiece(leg, {fractions.middle(), fractions.high}, enclosuresLeft);
    }
    if (firesAt(leg, fractions.high))
        return fractions;
    const auto margins = margins_(values_);
    for (std::size_t event = 0; event < events_.size(); ++event)
        leg.events[event].armed = !holds(event, margins[event]);
    return std::nullopt;
}

EventWatch::Outcome EventWatch::afterStep(Leg& leg) {
    int enclosuresLeft = enclosuresPerStep;
    auto piece = firstPiece(leg, {0, 1}, enclosuresLeft);
    if (!piece)
        return Outcome::Nothing;
    for (int halving = 0; halving < 52; ++halving)
        (firesAt(leg, piece->middle()) ? piece->high : piece->low) = piece->middle();
    leg.state = valuesAt(leg, piece->high);
    leg.time = leg.state.back();
    leg.state.pop_back();
    leg.trajectory.cutLastStep(piece->high);
    return fireAll(leg);
}

// One event can set off another, so the list is gone through again after each.
EventWatch::Outcome EventWatch::fireAll(Leg& leg) {
    const auto end = [&](Ending why) {
        leg.trajectory.appendJump(leg.state);
        leg.trajectory.ending = why;
        return Outcome::Ended;
    };
    const auto reached = margins_(withTime(leg.state, leg.time));
    const State before(reached.begin(), reached.end());
    std::vector<std::size_t> due;
    const auto noteDue = [&] {
        const auto margins = margins_(withTime(leg.state, leg.time));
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
        const State untouched = leg.state;
        jump(event, leg);
        if (!std::ranges::all_of(leg.state, [](double value) { return std::isfinite(value); })) {
            leg.state = untouched;
            return end(Ending::Undefined);
        }
        if (events_[event].stops)
            return end(Ending::Stopped);
        noteDue();
    }
    // A ball that has bounced is still on the floor, but is leaving it.
    const auto margins = margins_(withTime(leg.state, leg.time));
    const auto rates = marginRates_(withTime(leg.state, leg.time));
    for (const std::size_t event : due)
        leg.events[event].armed = leg.events[event].armed || (margins[event] <= before[event] &&
                                                              before[event] < 1e-9 * std::abs(rates[event]) + 1e-13 &&
                                                              rates[event] * (leg.endTime - leg.time) < 0);
    dropBrokenRules(leg);
    return Outcome::Jumped;
}

} // namespace phaselab
