#include "core/proof/flow/return_enclosure.h"

#include "core/numeric/interval_solve.h"

namespace phaselab {
namespace {

bool mayMeet(const EnclosedOrbits& orbits, Interval times, const IntervalBox& piece, int& halvingsLeft) {
    if (!std::ranges::equal(orbits.during(times), piece, &Interval::meets))
        return false;
    return --halvingsLeft < 0 || mayMeet(orbits, {times.low, times.middle()}, piece, halvingsLeft) ||
           mayMeet(orbits, {times.middle(), times.high}, piece, halvingsLeft);
}

/// Follows the orbits for exactly the period, and tells whether they stayed away from the piece for half of it.
std::optional<bool> followRound(EnclosedFlow& flow, EnclosedOrbits& orbits, const ReturnGuess& guess) {
    // On this grid the times add up without rounding.
    const double grain = std::ldexp(1, std::ilogb(guess.period) - 52);
    bool isLeaving = true;
    bool isFirst = true;
    for (double time = 0; time < guess.period;) {
        if (!orbits.prepare(time == 0 ? guess.period / 256 : guess.period))
            return std::nullopt;
        const double step = std::min(grain * std::floor(orbits.stepLength() / grain), guess.period - time);
        isLeaving = isLeaving && !flow.ratesOn(orbits.during({0, step}))[guess.fixed].contains(0);
        if (int halvingsLeft = 200; !isLeaving && time < 0.51 * guess.period + guess.timeReach)
            isFirst = isFirst && !mayMeet(orbits, {0, step}, guess.piece(), halvingsLeft);
        if (step == 0 || !orbits.advance(step))
            return std::nullopt;
        time += step;
    }
    return isFirst;
}

/// Holds the derivative of the flow over that time, either way, by Grönwall's lemma.
IntervalMatrix briefDerivative(const IntervalMatrix& jacobian, double time) {
    Interval norm;
    for (const Interval entry : jacobian.entries())
        norm = norm + abs(entry);
    const double reach = (exp(norm * Interval(time)) - Interval(1)).high;
    IntervalMatrix slopes(jacobian.size());
    for (std::size_t k = 0; k < slopes.entries().size(); ++k)
        slopes.entries()[k] = Interval(k % (slopes.size() + 1) == 0 ? 1 : 0) + Interval(-reach, reach);
    return slopes;
}

} // namespace

IntervalBox ReturnGuess::offsets() const {
    IntervalBox box(point.size(), {-reach, reach});
    box[fixed] = Interval(0);
    return box;
}

IntervalBox ReturnGuess::piece() const {
    IntervalBox box = offsets();
    std::ranges::transform(box, point, box.begin(),
                           [](Interval offset, double value) { return offset + Interval(value); });
    return box;
}

std::optional<IntervalBox> sweptBy(EnclosedFlow& flow, const IntervalBox& box, double time) {
    const auto sweptAt = [&](const IntervalBox& where, double factor) {
        IntervalBox swept = flow.ratesOn(where);
        std::ranges::transform(box, swept, swept.begin(), [&](Interval from, Interval rate) {
            return from + Interval(-factor * time, factor * time) * rate;
        });
        return swept;
    };
    IntervalBox trial = sweptAt(box, 2);
    const double margin = std::ranges::max(mapped(trial, &Interval::width));
    for (Interval& side : trial)
        side = widened(side, 0.1 * margin);
    return std::isfinite(margin) && liesWithin(sweptAt(trial, 1), trial) ? std::optional(trial) : std::nullopt;
}

std::optional<ReturnEnclosure> encloseReturn(EnclosedFlow& flow, const ReturnGuess& guess) {
    const std::size_t fixed = guess.fixed;
    EnclosedOrbits orbits(flow, guess.point, guess.offsets());
    const auto isFirst = followRound(flow, orbits, guess);
    const auto end = isFirst ? sweptBy(flow, orbits.ofAll(), guess.timeReach) : std::nullopt;
    if (!end)
        return std::nullopt;
    const IntervalBox rates = flow.ratesOn(*end);
    const IntervalMatrix derivative =
        productOf(briefDerivative(flow.jacobianOn(*end), guess.timeReach), orbits.derivative());
    IntervalMatrix newton(flow.size);
    ReturnEnclosure found{orbits.ofCentre(), IntervalMatrix(flow.size - 1), *isFirst};
    for (std::size_t row = 0; row < flow.size; ++row) {
        found.correction[row] = Interval(guess.point[row]) - found.correction[row];
        for (std::size_t column = 0; column < flow.size; ++column) {
            newton(row, column) =
                column == fixed ? rates[row] : derivative(row, column) - Interval(row == column ? 1 : 0);
            if (row != fixed && column != fixed)
                found.slopes(row - (row > fixed ? 1 : 0), column - (column > fixed ? 1 : 0)) =
                    derivative(row, column) - rates[row] * derivative(fixed, column) / rates[fixed];
        }
    }
    const auto correction = enclosedSolution(newton, found.correction);
    if (!correction || rates[fixed].contains(0))
        return std::nullopt;
    found.correction = *correction;
    found.allReturn =
        ((orbits.ofAll()[fixed] - Interval(guess.point[fixed])) / rates[fixed]).magnitude() < guess.timeReach;
    return found;
}

} // namespace phaselab
