#include "core/analysis/equilibria/attraction.h"

namespace phaselab {
namespace {

/// The point between two of the curve at which the stability of the first ends.
State changeBetween(Equations& rates, State from, State to, Stability stability) {
    for (int halving = 0; halving < 24; ++halving) {
        State middle = middleOf(hull(pointBox(from), pointBox(to)));
        middle = rates.zeroNear(middle).value_or(middle);
        (stabilityAcross(rates, middle, 1) == stability ? from : to) = std::move(middle);
    }
    return from;
}

} // namespace

Stability stabilityAcross(Equations& rates, const State& point, std::size_t dimension) {
    IntervalBox around = pointBox(point);
    for (std::size_t i = 0; i < around.size(); ++i)
        around[i] = point[i] == 0 ? around[i] : widened(around[i], 1e-11 * rates.scales().at(i, point[i]));
    std::vector<Complex> values = linearise(rates, around).eigenvalues;
    if (values.size() <= dimension)
        return Stability::Undecided;
    // The eigenvalues nearest zero belong to the directions along the set.
    std::ranges::sort(values, std::greater(), [](Complex value) { return std::abs(value); });
    values.resize(values.size() - dimension);
    return stabilityFrom(std::ranges::max(values, {}, [](Complex value) { return value.real(); }).real());
}

std::vector<Stretch> stretchesOf(Equations& rates, const std::vector<State>& curve) {
    std::vector<Stretch> stretches;
    for (const State& point : curve) {
        const Stability stability = stabilityAcross(rates, point, 1);
        if (stretches.empty()) {
            stretches.push_back({stability});
        } else if (Stretch& last = stretches.back(); stability != last.across) {
            const State change = changeBetween(rates, last.points.back(), point, last.across);
            last.points.push_back(change);
            stretches.push_back({stability, {change}});
        }
        stretches.back().points.push_back(point);
    }
    // A point that falls right on a change makes a stretch without length.
    std::erase_if(stretches, [&](const Stretch& one) {
        return std::ranges::all_of(one.points,
                                   [&](const State& point) { return rates.distance(point, one.points[0]) < 1e-5; });
    });
    return stretches;
}

} // namespace phaselab
