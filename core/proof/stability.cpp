#include "core/proof/stability.h"

#include "core/base/mapped.h"
#include "core/numeric/inertia.h"
#include "core/proof/exact_point.h"
#include "core/proof/isolation.h"
#include "core/proof/nonlinear_stability.h"

namespace phaselab {
namespace {

constexpr std::size_t mostVariablesForExactStability = 8;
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
    if (positive == 0 && negative < rates.size())
        return false;
    Linearisation& linear = equilibrium.linear;
    const Stability stability = positive > 0 ? Stability::Unstable : Stability::Stable;
    if (stability != linear.stability)
        linear.reason = reasonFromExactSigns(stability);
    linear.stability = stability;
    linear.evidence = Evidence::Proved;
    return true;
}

/// Settles by elimination what the search left open: an enclosure may hold a multiple zero, several zeros, or none.
void resolveMultipleZeros(ExactGraph& exact, Equations& rates, Equilibria& equilibria) {
    std::vector<IntervalBox> taken = mapped(equilibria.isolated, &Equilibrium::enclosure);
    const auto contents = equilibriaMeeting(exact, taken);
    std::vector<Equilibrium> resolved;
    bool areAllProved = true;
    for (std::size_t k = 0; k < contents.size(); ++k) {
        Equilibrium listed = equilibria.isolated[k];
        const auto isItsOwn = [&](const IntervalBox& box) {
            return std::ranges::count_if(taken, [&](const IntervalBox& other) { return meet(box, other); }) == 1;
        };
        if (!contents[k] || !std::ranges::all_of(*contents[k], isItsOwn)) {
            areAllProved = false;
            resolved.push_back(std::move(listed));
            continue;
        }
        for (const IntervalBox& box : *contents[k]) {
            Equilibrium& one = resolved.emplace_back(listed);
            one.evidence = Evidence::Proved;
            if (contents[k]->size() == 1 && listed.evidence == Evidence::Proved)
                continue;
            taken[k] = hull(taken[k], box);
            one.enclosure = box;
            one.state = encloses(box, pointBox(one.state)) ? one.state : simplestIn(box);
            one.linear = linearise(rates, box);
        }
    }
    std::ranges::sort(resolved, {}, &Equilibrium::state);
    equilibria.isolated = std::move(resolved);
    equilibria.evidence = areAllProved ? Evidence::Proved : equilibria.evidence;
}

bool provesAlone(ExactGraph& exact, const std::vector<Node>& point, const IntervalBox& enclosure) {
    if (resultWithin(exact.algebra().ring(), finalWork / 2, [&] { return isAloneIn(exact, point, enclosure); }))
        return true;
    const auto found = equilibriaMeeting(exact, {enclosure}).front();
    return found && found->size() == 1;
}

void decide(ExactGraph& exact, const std::vector<Node>& quantities, Equilibrium& equilibrium) {
    const auto point = exactPointOf(exact, equilibrium);
    const auto decision = point ? decideStability(exact, *point, quantities) : std::nullopt;
    if (!decision)
        return;
    Linearisation& linear = equilibrium.linear;
    if (equilibrium.evidence != Evidence::Proved) {
        // The decision is of the exact point. A source may lie nearer to it than the search could tell.
        if (decision->stability != Stability::Unstable && !provesAlone(exact, *point, equilibrium.enclosure)) {
            if (linear.stability == Stability::Undecided)
                linear.reason = message("Other equilibria may lie closer to it than can be told apart, and they may be "
                                        "unstable.");
            return;
        }
        const IntervalBox place = exact.enclose(*point);
        equilibrium.state = encloses(place, pointBox(equilibrium.state)) ? equilibrium.state : simplestIn(place);
    }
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
void spend(const Flow& system, std::size_t most, std::size_t& left, const std::stop_token& stop, const Work& work) {
    const std::size_t share = std::min(most, left);
    ExactGraph exact(system, share, stop);
    withinBudget(exact.algebra().ring(), share, [&] { work(exact); });
    left -= share - exact.algebra().ring().allow(0);
}

} // namespace

void proveStability(const Flow& system, const std::vector<Node>& quantities, Equilibria& equilibria, Quality quality,
                    const std::stop_token& stop) {
    if (equilibria.isolated.empty())
        return;
    const std::size_t work = quality == Quality::Draft ? draftWork : finalWork;
    std::size_t left = system.dimension() > mostVariablesForExactStability ? 0 : shares * work;
    Equations rates(system.graph, system.rates, Box(system.dimension()));
    if (equilibria.onlyMultiplicityOpen && left > 0)
        spend(system, work, left, stop, [&](ExactGraph& exact) { resolveMultipleZeros(exact, rates, equilibria); });
    for (Equilibrium& equilibrium : equilibria.isolated) {
        if (stop.stop_requested() || !isSmoothAround(rates, equilibrium.enclosure))
            continue;
        if (!provedByEigenvalues(rates, equilibrium) && left > 0)
            spend(system, work, left, stop, [&](ExactGraph& exact) { decide(exact, quantities, equilibrium); });
    }
}

} // namespace phaselab
