#include "core/proof/poincare_bendixson.h"

#include "core/analysis/equilibria/equilibria.h"
#include "core/numeric/inertia.h"

namespace phaselab {
namespace {

// A limit set that held such a saddle would also hold an orbit that comes to it (Butler and McGehee). That orbit lies
// in an axis, and followed backward, perhaps round the origin, it leaves the region or ends at a source.
bool isHarmless(ExactGraph& exact, const Region& region, const IntervalBox& place, const IntervalMatrix& jacobian) {
    for (std::size_t i = 0; i < 2; ++i) {
        std::vector<Node> axis = exact.variables();
        axis[i] = Graph::zero;
        if (region[i].low != 0 || !exact.vanishes(exact.at(exact.rates[i], axis)) || jacobian(i, i).contains(0))
            return false;
    }
    return (place[0].isZero() && jacobian(0, 0).low > 0) || (place[1].isZero() && jacobian(1, 1).low > 0);
}

} // namespace

TrappedCycle cycleInTrap(const Flow& system, RangeProver& prover, std::optional<Node> inside) {
    ExactGraph& exact = prover.exact;
    const Box box = boxAround(prover.region);
    const Equilibria found = findEquilibria(system, box, Quality::Draft, exact.stop());
    if (found.evidence != Evidence::Proved)
        return TrappedCycle::None;
    Equations rates(system.graph, system.rates, box);
    Evaluator<Interval> height(exact.graph, std::array{inside.value_or(exact.graph.constant(-1))}, exact.inputCount());
    bool hasSource = false;
    bool onAxes = false;
    for (const Equilibrium& one : found.isolated) {
        const Interval depth = height(exact.withUnknowns(one.enclosure))[0];
        if (depth.low > 0)
            continue;
        const IntervalMatrix& jacobian = rates.encloseJacobian(one.enclosure);
        const auto isWithin = [](Interval place, const ExactRange& side) {
            return place.isBounded() && place.low > side.innerLow() && place.high < side.innerHigh();
        };
        if (depth.high < 0 && std::ranges::equal(one.enclosure, prover.region, isWithin) &&
            inertiaOf(jacobian).positive == 2)
            hasSource = true;
        else if (onAxes = true; !isHarmless(exact, prover.region, one.enclosure, jacobian))
            return TrappedCycle::None;
    }
    return !onAxes ? TrappedCycle::Plain : hasSource ? TrappedCycle::BesideAxes : TrappedCycle::None;
}

} // namespace phaselab
