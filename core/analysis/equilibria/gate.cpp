#include "core/analysis/equilibria/gate.h"

#include "core/base/mapped.h"

namespace phaselab {
namespace {

bool isTight(const IntervalBox& enclosure, const Scales& scales) {
    for (std::size_t i = 0; i < enclosure.size(); ++i)
        if (!(enclosure[i].width() <= 1e-6 * scales.at(i, enclosure[i].middle())))
            return false;
    return true;
}

bool passes(Equations& rates, const Equilibrium& one) {
    if (!encloses(one.enclosure, pointBox(one.state)))
        return false;
    return (one.evidence != Evidence::Proved && rates.vanishAt(one.state)) ||
           (isTight(one.enclosure, rates.scales()) && allContainZero(rates.enclose(one.enclosure)));
}

} // namespace

void checkEquilibria(Equations& rates, Equilibria& found) {
    const auto unsettle = [&](const IntervalBox& place) {
        found.unsettled.push_back(mapped(place, [](Interval side) { return Range{side.low, side.high}; }));
        found.evidence = Evidence::Undecided;
        found.onlyMultiplicityOpen = false;
    };
    std::erase_if(found.isolated, [&](const Equilibrium& one) {
        const bool fails = !passes(rates, one);
        if (fails)
            unsettle(hull(one.enclosure, pointBox(one.state)));
        return fails;
    });
    std::erase_if(found.continua, [&](const Continuum& continuum) {
        IntervalBox place = pointBox(continuum.points.front());
        bool fails = false;
        for (const State& point : continuum.points) {
            place = hull(place, pointBox(point));
            fails = fails || !allContainZero(rates.enclose(boxNear(point, rates.scales(), 1e-9)));
        }
        if (fails)
            unsettle(place);
        return fails;
    });
}

} // namespace phaselab
