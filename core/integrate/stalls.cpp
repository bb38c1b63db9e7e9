#include "core/integrate/stalls.h"

#include "core/base/mapped.h"
#include "core/integrate/step_control.h"

namespace phaselab {
namespace {

/// With its sign. A time that is negligible, though steps can still be much shorter.
double instantOf(const Leg& leg) {
    const double remaining = leg.endTime - leg.time;
    const double size = leg.time != 0 ? 1e-10 * std::abs(leg.time) : 1e-14 * std::abs(remaining);
    return std::copysign(std::min(size, std::abs(remaining) / 2), remaining);
}

/// The implicit Euler step, by simple iteration, which converges only if the step is short beside all time scales.
/// Each round can start one more variable of a chain.
std::optional<std::vector<Wide>> afterInstant(Field& field, const Leg& leg, double instant) {
    const std::vector<Wide> start = leg.values();
    std::vector<Wide> reached = start;
    for (std::size_t round = 0, roundsLeft = 6; roundsLeft-- > 0; ++round) {
        const std::vector<Wide> rates = field.rates(leg.time + instant, reached);
        bool settled = true;
        for (std::size_t i = 0; i < start.size(); ++i) {
            const Wide next = start[i] + Wide(instant) * rates[i];
            if (!std::isfinite(next.narrow()))
                return std::nullopt;
            const double change = (next - reached[i]).sign() == 0 ? 0 : ((next - reached[i]) / next).narrow();
            settled = settled && std::abs(change) < 1e-9;
            roundsLeft = std::abs(change) > 0.5 && round < start.size() ? 6 : roundsLeft;
            reached[i] = next;
        }
        if (settled)
            return reached;
    }
    return std::nullopt;
}

/// Whether the variable would reach zero within an instant, at its present rate.
bool isVanishing(const Leg& leg, std::span<const Wide> rates, std::size_t variable) {
    const Wide value = leg.valueOf(variable);
    return value.sign() != 0 && (Wide(instantOf(leg)) * rates[variable] / value).narrow() < -1;
}

} // namespace

bool liftOff(Field& field, SwitchWatch& switches, Leg& leg) {
    const bool hasLogarithms = leg.hasLogarithms();
    for (double instant = instantOf(leg);
         std::abs(instant) > std::max(step_control::smallest(leg.time), 1e-30 * std::abs(instantOf(leg)));
         instant /= 16) {
        const auto reached = afterInstant(field, leg, instant);
        if (!reached || !switches.allows(leg.time + instant, mapped(*reached, &Wide::narrow)))
            continue;
        bool lifts = false;
        for (std::size_t i = 0; i < reached->size(); ++i)
            lifts = lifts || std::abs((leg.valueOf(i) / (*reached)[i]).narrow()) < 0.5;
        for (std::size_t i = 0; lifts && i < reached->size(); ++i) {
            if (hasLogarithms && (leg.encodings[i] != Encoding::Plain || leg.state[i] == 0))
                leg.store(i, (*reached)[i]);
            else
                leg.state[i] = (*reached)[i].narrow();
        }
        leg.time += lifts ? instant : 0;
        return lifts;
    }
    return false;
}

bool landOnAxis(const System& system, Field& field, Leg& leg) {
    const std::vector<Wide> rates = field.rates(leg.time, leg.values());
    for (std::size_t i = 0; i < rates.size(); ++i) {
        if (!isVanishing(leg, rates, i))
            continue;
        State landed = mapped(leg.values(), &Wide::narrow);
        landed[i] = 0;
        landed.push_back(leg.time);
        Evaluator<double> asTyped(system.tapeOf(system.rates));
        const auto there = asTyped(landed);
        if (there[i] == 0 && std::ranges::all_of(there, [](double rate) { return std::isfinite(rate); })) {
            leg.store(i, Wide(0));
            return true;
        }
    }
    return false;
}

bool releaseSigns(Field& field, Leg& leg) {
    const std::vector<Wide> rates = field.rates(leg.time, leg.values());
    bool released = false;
    for (std::size_t i = 0; i < rates.size(); ++i)
        if (leg.encodings[i] != Encoding::Plain && leg.rules[i] == SignRule::Free && isVanishing(leg, rates, i)) {
            leg.state[i] = leg.valueOf(i).narrow();
            leg.encodings[i] = Encoding::Plain;
            leg.deepens[i] = false;
            released = true;
        }
    return released;
}

Ending diagnoseStall(Field& field, const Leg& leg, bool metUndefinedRate) {
    const Trajectory& path = leg.trajectory;
    const std::vector<Wide> values = leg.values();
    const std::vector<Wide> rates = field.rates(leg.time, values);
    const double elapsed = leg.time - path.time(0);
    // Far above its start, and multiplying in a vanishing part of the time that it took to get there.
    for (std::size_t i = 0; i < rates.size(); ++i)
        if (std::abs(values[i].narrow()) > 10 * std::abs(path.value(0, 0, i)) &&
            (rates[i] / values[i]).narrow() * elapsed > 1e9 && values[i].sign() != 0)
            return Ending::BlowUp;
    if (std::ranges::any_of(values, [](Wide value) { return std::abs(value.narrow()) > std::sqrt(largestValue); }))
        return Ending::Overflow;
    return metUndefinedRate ? Ending::Undefined : Ending::Singular;
}

} // namespace phaselab
