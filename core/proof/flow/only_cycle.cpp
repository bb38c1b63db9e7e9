#include "core/proof/flow/only_cycle.h"

#include "core/numeric/bracket.h"
#include "core/numeric/inertia.h"
#include "core/numeric/interval_box.h"
#include "core/numeric/interval_solve.h"

namespace phaselab {
namespace {

constexpr double workOnUniqueness = 2.5e6;

/// The only equilibrium that a cycle in the box can surround with the index 1.
std::optional<IntervalBox> onlyCentreOf(const Flow& flow, const Equilibria& equilibria, const Box& box) {
    Evaluator<Interval> slopes(flow.jacobianTape());
    std::vector<IntervalBox> centres;
    for (const Equilibrium& one : equilibria.isolated) {
        const auto isOnEdge = [&](std::size_t i) {
            return one.enclosure[i].high <= box[i].low || one.enclosure[i].low >= box[i].high;
        };
        const auto entries = slopes(one.enclosure);
        const Interval determinant = entries[0] * entries[3] - entries[1] * entries[2];
        if (!isOnEdge(0) && !isOnEdge(1) && !(determinant.high < 0 && determinant.regularity == Regularity::Smooth))
            centres.push_back(one.enclosure);
    }
    return equilibria.evidence == Evidence::Proved && centres.size() == 1 ? std::optional(centres.front())
                                                                          : std::nullopt;
}

/// Without this, a cycle could surround a pole, or orbits could merge.
bool isRegularInside(const Flow& flow, const Box& box) {
    Evaluator<Interval> rates(flow.tapeOf(flow.rates));
    std::vector<IntervalBox> waiting{mapped(box, [](Range side) { return Interval(side.low, side.high); })};
    for (int tried = 0; !waiting.empty() && tried < 2000; ++tried) {
        IntervalBox part = std::move(waiting.back());
        waiting.pop_back();
        if (std::ranges::all_of(rates(part), [](Interval rate) { return rate.regularity == Regularity::Smooth; }))
            continue;
        const std::size_t side = part[0].width() / box[0].width() > part[1].width() / box[1].width() ? 0 : 1;
        waiting.emplace_back(part)[side].low = part[side].middle();
        waiting.emplace_back(part)[side].high = part[side].middle();
    }
    return waiting.empty();
}

class OnlyCycleProver {
public:
    OnlyCycleProver(const Flow& flow, const Cycle& cycle, const CycleProof& proof, const std::stop_token& stop)
        : chart_(cycle), flow_(chart_.flowOf(flow), workOnUniqueness, stop), guess_(proof.guess),
          across_(1 - guess_.fixed) {}

    bool run(const IntervalBox& centre, const Box& box) {
        const auto source = findTrap() ? pointLeaving(centre) : std::nullopt;
        if (!source || !endsInTrap(*source))
            return false;
        for (std::size_t side = 0; side < 4; ++side) {
            State outside = middleOf(centre);
            outside[side % 2] = box[side % 2].at(side < 2 ? 1.001 : -0.001);
            const State point = chart_.pointOf(outside);
            if (std::isfinite(point[side % 2]) && endsInTrap(point))
                return true;
        }
        return false;
    }

private:
    /// A piece of the section whose middle half the cycle attracts, since the return map contracts on all of it.
    bool findTrap() {
        const double known = guess_.reach;
        for (const double reach : {1e-5, 1e-7}) {
            guess_.reach = reach;
            guess_.timeReach = 30 * reach * guess_.period;
            if (const auto found = 8 * known < reach ? encloseReturn(flow_, guess_) : std::nullopt;
                found && found->allReturn && found->slopes(0, 0).magnitude() < 1)
                return true;
        }
        return false;
    }

    /// A point whose past tends to the equilibrium: it lies in an ellipse on which a quadratic form rises.
    std::optional<State> pointLeaving(const IntervalBox& centre) {
        const State middle = chart_.pointOf(middleOf(centre));
        const auto within = [&](double reach) {
            return mapped(middle, [&](double value) { return Interval(value) + Interval(-reach, reach); });
        };
        const auto form =
            std::isfinite(middle[0] + middle[1])
                ? lyapunovForm(Matrix(flow_.jacobianOn(within(0)), [](Interval entry) { return -entry.middle(); }))
                : std::nullopt;
        if (!form)
            return std::nullopt;
        IntervalMatrix exact = enclosing(*form);
        exact(1, 0) = exact(0, 1);
        const Interval trace = exact(0, 0) + exact(1, 1);
        // No more than the root of the ratio of its eigenvalues.
        const double roundness = sqrt((exact(0, 0) * exact(1, 1) - square(exact(0, 1))) / square(trace)).low;
        for (int halvings = 2; halvings < 24 && symmetricInertia(exact) == Inertia{0, 2}; ++halvings) {
            const double reach = std::ldexp(1, -halvings);
            IntervalMatrix rise = productOf(exact, flow_.jacobianOn(within(reach)));
            rise(0, 1) = rise(1, 0) = (rise(0, 1) + rise(1, 0)) * Interval(0.5);
            if (const double offset = reach * roundness / 2; symmetricInertia(rise) == Inertia{0, 2} && offset > 1e-9 &&
                                                             liesWithin(centre, chart_.statesIn(within(offset / 8))))
                return State{middle[0] + offset, middle[1]};
        }
        return std::nullopt;
    }

    /// Whether the orbits from the box, which lies by the section, meet it where the cycle attracts.
    bool landsInTrap(const IntervalBox& box) {
        const double time = guess_.reach * guess_.period;
        const auto swept = sweptBy(flow_, box, time);
        if (!swept)
            return false;
        const IntervalBox rates = flow_.ratesOn(*swept);
        const Interval wait = (Interval(guess_.point[guess_.fixed]) - box[guess_.fixed]) / rates[guess_.fixed];
        return !rates[guess_.fixed].contains(0) && wait.magnitude() < time &&
               (box[across_] + wait * rates[across_] - Interval(guess_.point[across_])).magnitude() < guess_.reach / 2;
    }

    bool endsInTrap(const State& start) {
        constexpr double farthest = 1e3;
        EnclosedOrbits orbit(flow_, start, IntervalBox(2));
        while (orbit.prepare(guess_.period) && std::ranges::max(mapped(orbit.ofCentre(), &Interval::magnitude)) <
                                                   farthest + std::abs(guess_.point[0]) + std::abs(guess_.point[1])) {
            const auto height = [&](double time) {
                return orbit.during(Interval(time))[guess_.fixed].middle() - guess_.point[guess_.fixed];
            };
            if (height(0) * height(orbit.stepLength()) < 0 &&
                landsInTrap(orbit.during(Interval(rootIn({0, orbit.stepLength()}, height)))))
                return true;
            if (!orbit.advance(orbit.stepLength()))
                break;
        }
        return false;
    }

    CycleChart chart_;
    EnclosedFlow flow_;
    ReturnGuess guess_;
    std::size_t across_;
};

} // namespace

bool isOnlyCycle(const Flow& flow, const Cycle& cycle, const CycleProof& proof, const Equilibria& equilibria,
                 const Box& box, const std::stop_token& stop) {
    const auto centre = flow.dimension() == 2 ? onlyCentreOf(flow, equilibria, box) : std::nullopt;
    return centre && isRegularInside(flow, box) && OnlyCycleProver(flow, cycle, proof, stop).run(*centre, box);
}

} // namespace phaselab
