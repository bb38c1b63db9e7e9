#include "core/proof/stability.h"

#include "core/algebra/signs.h"
#include "core/base/mapped.h"
#include "core/numeric/inertia.h"
#include "core/proof/exact_point.h"
#include "core/proof/silent_linearisation.h"

namespace phaselab {
namespace {

constexpr std::size_t mostVariables = 8;
constexpr std::size_t draftWork = 150'000;
constexpr std::size_t finalWork = 20'000'000;
// So many equilibria at the most share that work, one after the other.
constexpr std::size_t shares = 3;

/// Differentiable round the enclosure: a kink on its very edge would not show on the enclosure itself.
bool isSmoothAround(Equations& rates, const IntervalBox& enclosure) {
    const IntervalBox around = mapped(enclosure, [](Interval side) { return widened(side); });
    return std::ranges::all_of(rates.enclose(around),
                               [](Interval rate) { return rate.regularity == Regularity::Smooth; });
}

bool provedByEigenvalues(Equations& rates, Equilibrium& equilibrium) {
    if (equilibrium.evidence != Evidence::Proved)
        return false;
    const auto [negative, positive] = inertiaOf(rates.encloseJacobian(equilibrium.enclosure));
    const Stability stability = positive > 0               ? Stability::Unstable
                                : negative == rates.size() ? Stability::Stable
                                                           : Stability::Undecided;
    return stability != Stability::Undecided && stability == equilibrium.linear.stability;
}

void decide(ExactGraph& exact, const std::vector<Node>& quantities, Equilibrium& equilibrium) {
    const auto point = exactPointOf(exact, equilibrium);
    const auto decision = point ? decideStability(exact, *point, quantities) : std::nullopt;
    if (!decision)
        return;
    Linearisation& linear = equilibrium.linear;
    if (linear.stability != decision->stability)
        linear.reason = decision->reason;
    linear.stability = decision->stability;
    linear.evidence = Evidence::Proved;
    if (linear.type == EquilibriumType::Centre && decision->trace != 0) {
        linear.type = decision->trace < 0 ? EquilibriumType::StableFocus : EquilibriumType::UnstableFocus;
        for (Complex& value : linear.eigenvalues)
            value.real(decision->trace / 2);
    }
}

/// Runs the work on a fresh graph, and takes what it spends from `left`.
template <class Work>
void spend(const System& system, std::size_t most, std::size_t& left, const std::stop_token& stop, const Work& work) {
    const std::size_t share = std::min(most, left);
    ExactGraph exact(system, share, stop);
    withinBudget(exact.algebra().ring(), share, [&] { work(exact); });
    left -= share - exact.algebra().ring().allow(0);
}

} // namespace

void proveStability(const System& system, const std::vector<Node>& quantities, Equilibria& equilibria, Quality quality,
                    const std::stop_token& stop) {
    if (equilibria.isolated.empty())
        return;
    const std::size_t work = quality == Quality::Draft ? draftWork : finalWork;
    std::size_t left = system.dimension() > mostVariables ? 0 : shares * work;
    if (equilibria.onlyMultiplicityOpen && left > 0)
        spend(system, work, left, stop, [&](ExactGraph& exact) {
            if (!provesEachAlone(exact, equilibria.isolated))
                return;
            equilibria.evidence = Evidence::Proved;
            for (Equilibrium& equilibrium : equilibria.isolated)
                equilibrium.evidence = Evidence::Proved;
        });
    Equations rates(system.graph, system.rates, Box(system.dimension()));
    for (Equilibrium& equilibrium : equilibria.isolated) {
        if (stop.stop_requested() || !isSmoothAround(rates, equilibrium.enclosure))
            continue;
        if (provedByEigenvalues(rates, equilibrium))
            equilibrium.linear.evidence = Evidence::Proved;
        else if (left > 0)
            spend(system, work, left, stop, [&](ExactGraph& exact) { decide(exact, quantities, equilibrium); });
    }
}

} // namespace phaselab
