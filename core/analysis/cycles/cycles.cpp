#include "core/analysis/cycles/cycles.h"

#include "core/analysis/cycles/closed_orbit.h"
#include "core/analysis/cycles/cycle_solver.h"
#include "core/analysis/cycles/return_map.h"
#include "core/analysis/spread.h"
#include "core/base/mapped.h"
#include "core/integrate/integrate.h"

namespace phaselab {
namespace {

class CycleSearch {
public:
    CycleSearch(const Flow& system, const Equilibria& equilibria, const Box& box, Quality quality,
                const std::stop_token& stop)
        : system_(system), equilibria_(equilibria), units_(equilibria.units), box_(box), quality_(quality), stop_(stop),
          solver_(system, units_.sizes) {}

    Cycles run(const CycleLeads& leads) && {
        for (const auto& [from, to, fraction] : leads.followed) {
            Loop loop = from->loop.onMesh(to->loop.mesh);
            loop.scale(1 - fraction).add(fraction, to->loop);
            if (auto cycle = solve(solver_.inOwnUnits(to->with(std::move(loop)))); cycle && isIsolated(*cycle, 1e-9))
                add(std::move(*cycle));
        }
        const std::vector<const Equilibrium*> centres = possibleCentres();
        for (const Equilibrium* one : centres)
            if (system_.dimension() == 2 && one->linear.type != EquilibriumType::Saddle && !isOnInvariantAxis(*one))
                searchRound(*one);
        const bool mayLackCentre = equilibria_.evidence == Evidence::Undecided;
        if (system_.dimension() > 2 || mayLackCentre)
            followOrbits(probes(leads.starts), leads.starts.size());
        else if (!isDraft())
            followOrbits(leads.starts, leads.starts.size());
        for (const Equilibrium* one : centres)
            predictFromNormalForm(*one);
        found_.undecided = found_.families.empty() && (found_.undecided || (mayLackCentre && system_.dimension() == 2));
        std::ranges::sort(found_.isolated, {}, [](const Cycle& cycle) { return cycle.extent()[0].width(); });
        return std::move(found_);
    }

private:
    struct Probe {
        State state;
        bool isStart = false;
    };
    struct Leg {
        double settlingTimes = 0;
        std::size_t steps = 0;
        double tolerance = 0;
        int attempts = 0; ///< At turning an orbit's last turn into a cycle.
        bool isLast = false;
    };

    [[nodiscard]] bool isDraft() const { return quality_ == Quality::Draft; }

    /// A cycle may meet the box and surround an equilibrium beyond it.
    [[nodiscard]] std::vector<const Equilibrium*> possibleCentres() const {
        constexpr std::size_t mostOutside = 6;
        auto centres = mapped(equilibria_.isolated, [](const Equilibrium& one) { return &one; });
        for (const Equilibrium& one : equilibria_.outside) {
            bool canReach = centres.size() < equilibria_.isolated.size() + mostOutside;
            for (std::size_t i = 0; i < box_.size(); ++i)
                canReach = canReach && !(rules_[i] != SignRule::Free && one.state[i] < 0 && box_[i].low >= 0);
            if (canReach)
                centres.push_back(&one);
        }
        return centres;
    }

    [[nodiscard]] bool isOnInvariantAxis(const Equilibrium& one) const {
        for (std::size_t i = 0; i < one.state.size(); ++i)
            if (one.state[i] == 0 && rules_[i] != SignRule::Free)
                return true;
        return false;
    }

    [[nodiscard]] bool isKnown(const Cycle& cycle, double tolerance) const {
        return std::ranges::any_of(found_.isolated, [&](const Cycle& known) { return known.isLike(cycle, tolerance); });
    }

    std::optional<Cycle> solve(const Cycle& guess) {
        return stop_.stop_requested() ? std::nullopt : solver_.solve(guess, isDraft() ? 2.5 : 6);
    }

    /// A multiplier within `margin` of 1 is the mark of a family.
    static bool isIsolated(const Cycle& cycle, double margin) {
        return !cycle.multipliers.empty() &&
               std::ranges::none_of(cycle.multipliers, [&](Complex value) { return std::abs(value - 1.0) < margin; });
    }

    void add(Cycle cycle, bool attractsStart = false) {
        if ((attractsStart || meet(toIntervals(cycle.extent()), toIntervals(box_))) && !isKnown(cycle, 1e-4))
            found_.isolated.push_back(std::move(cycle));
    }

    void searchRound(const Equilibrium& centre) {
        const auto [loops, family, unfinished] = scanRay(system_, centre, units_, quality_, stop_);
        found_.undecided = found_.undecided || unfinished;
        if (family && contains(box_, centre.state))
            found_.families.push_back(centre.state);
        for (const auto& [orbit, times, gap] : loops) {
            Cycle guess = solver_.guessFrom(orbit, times);
            if (isKnown(guess, isDraft() ? 3e-2 : 3e-4))
                continue;
            auto cycle = solve(guess);
            // The jumps of a relaxation cycle can be too sudden for Newton's method. Such a cycle attracts or repels so
            // strongly that an orbit which closes is the cycle.
            if (!cycle && gap < 1e-5) {
                guess.multipliers = solver_.collocationFor(guess).multipliers(guess.loop);
                cycle = std::abs(std::log(guess.multipliers[0].real())) > 5 ? std::optional(guess) : std::nullopt;
            }
            if (cycle && isIsolated(*cycle, 1e-9))
                add(std::move(*cycle));
            else if (!family)
                ++found_.unconfirmed;
        }
    }

    /// Near a Hopf point a cycle may be too small for any other search, and with three variables it may be a saddle.
    void predictFromNormalForm(const Equilibrium& focus) {
        for (const Complex value : focus.linear.eigenvalues) {
            if (value.real() == 0 || std::abs(value.real()) > 0.05 * value.imag())
                continue;
            const auto [coefficient, vector] =
                NormalForms(system_.graph, system_.rates, 1).atHopf(focus.state, focus.linear.jacobian, value);
            const double radius = std::sqrt(-value.real() / (value.imag() * coefficient));
            if (!std::isfinite(radius))
                continue;
            const Cycle guess = solver_.guessRound(focus.state, vector, radius, value.imag());
            if (auto cycle = isKnown(guess, 0.05) ? std::nullopt : solve(guess); cycle && isIsolated(*cycle, 1e-12))
                add(std::move(*cycle));
        }
    }

    /// The starts; points beside the unstable equilibria; then points of the range, of the variables' usual sizes,
    /// and of the decades below those, in turn.
    [[nodiscard]] std::vector<State> probes(std::vector<State> starts) const {
        const std::size_t given = starts.size();
        Box usual = units_.bounds(0.5);
        Box decades;
        for (std::size_t i = 0; i < usual.size(); ++i) {
            usual[i].low = rules_[i] == SignRule::Free ? -usual[i].high : 0;
            decades.push_back({std::log(units_.floors[i] / 30), std::log(usual[i].high)});
        }
        for (const Equilibrium& one : equilibria_.isolated)
            if (one.linear.stability == Stability::Unstable && starts.size() < given + 8) {
                State& beside = starts.emplace_back(spreadPoint(Box(usual.size(), {0.005, 0.02}), starts.size()));
                for (std::size_t i = 0; i < beside.size(); ++i)
                    beside[i] = one.state[i] + beside[i] * units_.scales().at(i, one.state[i]);
            }
        // A cycle that lacks a species may draw the orbits that have it only very slowly.
        for (const Equilibrium& one : equilibria_.isolated)
            if (const auto& values = one.linear.eigenvalues;
                isOnInvariantAxis(one) && starts.size() < given + (isDraft() ? 10 : 16) &&
                std::ranges::any_of(values, [](Complex value) { return value.real() > 0 && value.imag() != 0; }))
                starts.push_back(mapped(one.state, [](double value) { return 1.05 * value; }));
        for (std::size_t k = 0; starts.size() < given + (isDraft() ? 12 : 32); ++k)
            starts.push_back(k % 3 < 2 ? spreadPoint(k % 3 == 0 ? usual : box_, k)
                                       : mapped(spreadPoint(decades, k), [](double one) { return std::exp(one); }));
        return starts;
    }

    /// The first `given` are the user's. Orbits go on in ever longer legs, until it is known where they end.
    void followOrbits(const std::vector<State>& starts, std::size_t given) {
        std::vector<Probe> open;
        open.reserve(starts.size());
        for (const State& start : starts)
            open.push_back({start, open.size() < given});
        if (isDraft()) {
            followLeg(open, {2, 1200, 1e-5, 1, true});
            return;
        }
        for (const Leg& leg : {Leg{1, 500, 1e-6, 3}, {4, 3000, 1e-6, 3}, {15, 20000, 1e-7, 8, true}})
            open = followLeg(open, leg);
    }

    /// Returns those whose end is still not known.
    std::vector<Probe> followLeg(const std::vector<Probe>& probes, Leg leg) {
        const auto starts = mapped(probes, [&](const Probe& probe) {
            return InitialValue{probe.state, 0, leg.settlingTimes * units_.settlingTime()};
        });
        const IntegrationOptions options{.relativeTolerance = leg.tolerance,
                                         .absoluteTolerance = 1e-2 * leg.tolerance * units_.smallest(),
                                         .mostSteps = leg.steps,
                                         .bounds = units_.bounds(1e5)};
        std::vector<Probe> open;
        // Many long orbits at once would hold much memory.
        const std::size_t group = 160'000 / leg.steps;
        for (std::size_t first = 0; first < starts.size() && (leg.attempts > 0 || !leg.isLast); first += group) {
            const auto some = std::span(starts).subspan(first, std::min(group, starts.size() - first));
            for (std::size_t k = first; const Trajectory& orbit : integrate(system_, some, options, stop_)) {
                const bool isStart = probes[k++].isStart;
                if (!orbit.couldGoOn() || hasComeToRest(orbit) || solveLastTurn(orbit, isStart, leg.attempts))
                    continue;
                open.push_back({orbit.endState(), isStart});
                found_.undecided = found_.undecided || (leg.isLast && system_.dimension() > 2 && stillSwings(orbit));
            }
        }
        return open;
    }

    [[nodiscard]] bool hasComeToRest(const Trajectory& orbit) const {
        const auto holdsIt = [&, end = orbit.endState(), scales = units_.scales()](const Equilibrium& one) {
            return one.linear.attracts() && scales.distance(end, one.state) < 1e-4;
        };
        return std::ranges::any_of(equilibria_.isolated, holdsIt) || std::ranges::any_of(equilibria_.outside, holdsIt);
    }

    /// An orbit leaves an unstable cycle sooner or later, unless it lacks the species that would invade.
    static bool holdsOrbit(const Cycle& cycle, const Trajectory& orbit) {
        return cycle.stability() == Stability::Stable || std::ranges::count(orbit.state(0), 0.0) > 0;
    }

    /// Whether the orbit is known to end on a cycle.
    bool solveLastTurn(const Trajectory& orbit, bool isStart, int& attemptsLeft) {
        const auto turn = lastTurn(orbit, units_.floors, 0.03);
        if (!turn)
            return false;
        const Cycle guess = solver_.guessFrom(orbit, *turn);
        if (const auto known =
                std::ranges::find_if(found_.isolated, [&](const Cycle& one) { return one.isLike(guess, 0.02); });
            known != found_.isolated.end())
            return holdsOrbit(*known, orbit);
        if (attemptsLeft-- <= 0)
            return false;
        auto cycle = solve(guess);
        // A chaotic orbit passes countless saddle cycles; only a weakly unstable one shapes what is seen.
        if (cycle && isIsolated(*cycle, 1e-6) && std::abs(cycle->multipliers.front()) < 2) {
            const bool holds = holdsOrbit(*cycle, orbit);
            add(std::move(*cycle), isStart && holds);
            return holds;
        }
        if (cycle && isIsolated(*cycle, 1e-6) && holdsOrbit(*cycle, orbit))
            return true;
        if (!isDraft() && system_.dimension() > 2 && found_.families.empty() && (!cycle || !isIsolated(*cycle, 1e-6)) &&
            closesExactly(orbit.endState(), turn->width()))
            found_.families.push_back(orbit.endState());
        return false;
    }

    /// Whether some variable goes to and fro in the last quarter of the orbit, nearly as widely as in the one before.
    [[nodiscard]] bool stillSwings(const Trajectory& orbit) const {
        for (std::size_t i = 0; i < orbit.dimension(); ++i) {
            const double end = orbit.value(orbit.size() - 1, 0, i);
            std::array<Range, 2> swings{Range{end, end}, {end, end}};
            double travelled = 0;
            for (std::size_t node = orbit.size() / 2; node + 1 < orbit.size(); ++node) {
                Range& swing = swings[4 * node < 3 * orbit.size() ? 0 : 1];
                swing = swing.including(orbit.value(node, 0, i));
                travelled += std::abs(orbit.value(node + 1, 0, i) - orbit.value(node, 0, i));
            }
            if (swings[1].width() > std::max(0.9 * swings[0].width(), 1e-3 * units_.scales().at(i, end)) &&
                travelled > 3 * swings[1].width())
                return true;
        }
        return false;
    }

    [[nodiscard]] bool closesExactly(const State& start, double period) const {
        return closedEnd(
                   integrate(
                       system_, {start, 0, 2.5 * period},
                       {.relativeTolerance = 1e-11, .absoluteTolerance = 1e-13 * units_.smallest(), .mostSteps = 20000},
                       stop_),
                   units_.box())
            .has_value();
    }

    const Flow& system_;
    const Equilibria& equilibria_;
    const Units& units_;
    const Box& box_;
    Quality quality_;
    const std::stop_token& stop_;
    CycleSolver solver_;
    std::vector<SignRule> rules_ = findPopulations(system_).rules;
    Cycles found_;
};

} // namespace

Cycles findCycles(const Flow& system, const Equilibria& equilibria, const Box& box, Quality quality,
                  const std::stop_token& stop, const CycleLeads& leads) {
    if (system.dimension() < 2 || system.dimension() > mostVariablesForCycles)
        return {.undecided = system.dimension() > 1};
    return CycleSearch(system, equilibria, box, quality, stop).run(leads);
}

} // namespace phaselab
