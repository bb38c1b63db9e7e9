#include "core/analysis/equilibria/selection.h"

#include "core/algebra/totals.h"
#include "core/analysis/orbits/fate.h"

namespace phaselab {

std::optional<Selection> selectEquilibrium(const Flow& system, const State& start, bool populations, Quality quality,
                                           const std::stop_token& stop) {
    const std::vector<Total> totals = conservedTotals(system.graph, system.rates, stop);
    if (totals.empty())
        return std::nullopt;
    Flow pinned = system;
    pinTotals(pinned, totals, start, naturalUnits(system, {&start, 1}).rate);
    Census census = takeCensus(pinned, populations, {&start, 1}, quality, stop);
    std::erase_if(census.isolated, [&](const Equilibrium& one) { return !isMeaningful(one.state, populations); });
    const std::size_t steps = quality == Quality::Final ? 40'000 : 2000;
    const Fate fate = findFates(pinned, {start}, census.units, steps, stop).front();
    // As in an epidemic without births, the equilibria with these totals may still form a curve.
    if (fate.kind == Fate::Kind::OnContinuum)
        return Selection{fate.state, Stability::Neutral};
    if (census.isolated.empty())
        return std::nullopt;
    const auto chosen = std::ranges::max_element(census.isolated, {}, [&](const Equilibrium& one) {
        return std::tuple(fate.kind == Fate::Kind::Equilibrium &&
                              census.units.scales().distance(fate.state, one.state) < 1e-8,
                          one.linear.stability == Stability::Stable, -std::ranges::count(one.state, 0.0));
    });
    Selection selection{chosen->state, chosen->linear.stability};
    for (const Equilibrium& one : census.isolated)
        if (&one != &*chosen)
            selection.others.push_back(one.state);
    return selection;
}

} // namespace phaselab
