#include "core/integrate/leg.h"

#include "core/integrate/step_control.h"

namespace phaselab {

Wide decodeWide(double stored, Encoding encoding) {
    if (encoding == Encoding::Plain)
        return Wide(stored);
    return encoding == Encoding::Log ? Wide::exponential(stored) : -Wide::exponential(stored);
}

Leg::Leg(const InitialValue& start, Keep keep)
    : trajectory(start.state.size(), keep), state(start.state), encodings(state.size()), deepens(state.size()),
      time(start.from), endTime(start.to), rules(state.size(), SignRule::Free) {
    for (std::size_t i = 0; i < state.size(); ++i)
        deepens[i] = state[i] != 0;
}

std::vector<Wide> Leg::values() const {
    std::vector<Wide> all(state.size());
    for (std::size_t i = 0; i < all.size(); ++i)
        all[i] = valueOf(i);
    return all;
}

void Leg::store(std::size_t variable, Wide value) {
    const bool tiny = value.sign() != 0 && std::abs(value.narrow()) < tinyValue;
    encodings[variable] = !tiny ? Encoding::Plain : value.sign() > 0 ? Encoding::Log : Encoding::NegativeLog;
    state[variable] = tiny ? value.logOfSize() : value.narrow();
    deepens[variable] = value.sign() != 0;
}

bool Leg::hasSunk(std::size_t variable, double value) {
    if (encodings[variable] != Encoding::Plain)
        return false;
    deepens[variable] = value != 0 && (deepens[variable] || std::abs(value) > std::sqrt(tinyValue));
    return deepens[variable] && std::abs(value) < tinyValue;
}

void dropBrokenRules(Leg& leg) {
    bool holds = leg.endTime > leg.time;
    for (std::size_t i = 0; i < leg.rules.size(); ++i)
        holds = holds && (leg.rules[i] == SignRule::Free || leg.valueOf(i).sign() >= 0);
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

double absoluteToleranceOf(const IntegrationOptions& options, const Leg& leg, std::size_t variable) {
    if (leg.encodings[variable] != Encoding::Plain)
        return options.relativeTolerance;
    return leg.rules[variable] == SignRule::Free ? std::max(options.absoluteTolerance, smallestValue) : smallestValue;
}

double firstStep(const Leg& leg, std::span<const double> slopes) {
    double rate = 0;
    for (std::size_t i = 0; i < slopes.size(); ++i)
        if (const double size = leg.encodings[i] == Encoding::Plain ? leg.state[i] : 1; size != 0)
            rate = std::max(rate, std::abs(slopes[i] / size));
    // A variable that happens to be near 0 says nothing about the time scale. No round period divides the longest.
    const double remaining = leg.endTime - leg.time;
    const double size = std::clamp(0.01 / rate, 1e-8 * std::abs(remaining), std::abs(remaining) / 1013);
    return std::copysign(std::max(size, 4 * step_control::smallest(leg.time)), remaining);
}

} // namespace phaselab
