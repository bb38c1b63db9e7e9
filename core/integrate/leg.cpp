#include "core/integrate/leg.h"

namespace phaselab {
namespace {

State ratesAt(const Course& course, const State& state, double time) {
    Evaluator<double> field(course.system.tapeOf(course.system.rates));
    field.input(course.system.timeInput()) = time;
    const auto rates = field(state);
    return {rates.begin(), rates.end()};
}

} // namespace

void dropBrokenRules(Leg& leg) {
    bool holds = leg.endTime > leg.time;
    for (std::size_t i = 0; i < leg.rules.size(); ++i)
        holds = holds && (leg.rules[i] == SignRule::Free || leg.state[i] >= 0);
    if (!holds)
        std::ranges::replace(leg.rules, SignRule::StaysPositive, SignRule::Free);
}

bool Course::isOutOfBounds(std::span<const double> state) const {
    for (std::size_t i = 0; options.bounds && i < state.size(); ++i)
        if (!(*options.bounds)[i].contains(decode(state[i], encodings[i])))
            return true;
    return false;
}

Range Course::roomOf(std::size_t variable) const {
    constexpr double margin = 1e-9;
    const Range bounds = options.bounds ? (*options.bounds)[variable] : Range{-infinity, infinity};
    const Range plain{std::max(bounds.low, -largestValue), std::min(bounds.high, largestValue)};
    if (encodings[variable] == Encoding::Plain)
        return plain;
    const Range sizes = encodings[variable] == Encoding::Log ? plain : Range{-plain.high, -plain.low};
    return {std::log(std::max(sizes.low, 0.0)) + margin, std::log(std::max(sizes.high, 0.0)) - margin};
}

Ending diagnoseStall(const Course& course, const Leg& leg, bool metUndefinedRate) {
    const Trajectory& path = leg.trajectory;
    const State rates = ratesAt(course, leg.state, leg.time);
    const double elapsed = std::abs(leg.time - path.time(0));
    const double direction = leg.endTime < path.time(0) ? -1 : 1;
    for (std::size_t i = 0; i < rates.size(); ++i) {
        const double size = std::abs(decode(leg.state[i], course.encodings[i]));
        const double growth = direction * (course.encodings[i] == Encoding::Plain ? rates[i] / leg.state[i] : rates[i]);
        // Far above its start, and multiplying in a vanishing part of the time that it took to get there.
        if (size > 10 * std::max(1.0, std::abs(path.value(0, 0, i))) && growth * elapsed > 1e9)
            return Ending::BlowUp;
    }
    const auto huge = [](double value) { return std::abs(value) > std::sqrt(largestValue); };
    if (std::ranges::any_of(path.endState(), huge))
        return Ending::Overflow;
    return metUndefinedRate ? Ending::Undefined : Ending::Singular;
}

bool isBesideJump(const Course& course, const Leg& leg, double step) {
    const State rates = ratesAt(course, leg.state, leg.time);
    IntervalBox near(rates.size() + 1, Interval(leg.time));
    for (std::size_t i = 0; i < rates.size(); ++i)
        near[i] = widened(Interval(leg.state[i]), 30 * std::abs(step * rates[i]));
    Evaluator<Interval> field(course.system.tapeOf(course.system.rates));
    return std::ranges::any_of(field(near), [](Interval rate) { return rate.regularity == Regularity::Defined; });
}

bool landOnAxis(const Course& course, Leg& leg) {
    const double reach = std::max(course.options.absoluteTolerance, 1e-14);
    for (std::size_t i = 0; i < leg.state.size(); ++i) {
        if (course.encodings[i] != Encoding::Plain || leg.state[i] == 0 || std::abs(leg.state[i]) > reach)
            continue;
        State landed = leg.state;
        landed[i] = 0;
        const State rates = ratesAt(course, landed, leg.time);
        if (rates[i] == 0 && std::ranges::all_of(rates, [](double rate) { return std::isfinite(rate); })) {
            leg.state = std::move(landed);
            return true;
        }
    }
    return false;
}

} // namespace phaselab
