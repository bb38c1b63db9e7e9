#include "core/analysis/cycles.h"

#include "core/analysis/closed_orbit.h"
#include "core/analysis/return_map.h"
#include "core/integrate/integrate.h"

namespace phaselab {
namespace {

class CycleSearch {
public:
    CycleSearch(const System& system, const Box& box, double duration, Quality quality, const std::stop_token& stop)
        : system_(system), box_(box), duration_(duration), quality_(quality), stop_(stop), solver_(system) {}

    Cycles run(const Equilibria& equilibria, std::span<const InitialValue> knownTurns) && {
        for (const Trajectory& turn : integrate(system_, knownTurns, {.mostSteps = 25000}, stop_))
            if (turn.ending == Ending::Finished)
                if (auto cycle = solve(solver_.guessFrom(turn, {0, turn.endTime()}, box_));
                    cycle && isIsolated(*cycle, 1e-9))
                    add(std::move(*cycle));
        for (const Equilibrium& one : equilibria.isolated)
            if (system_.dimension() == 2 && one.linear.type != EquilibriumType::Saddle && !isOnInvariantAxis(one))
                searchRound(one);
        if (system_.dimension() > 2 || equilibria.evidence == Evidence::Undecided)
            followOrbits(equilibria);
        for (const Equilibrium& one : equilibria.isolated)
            predictFromNormalForm(one);
        std::ranges::sort(found_.isolated, {}, [](const Cycle& cycle) { return cycle.extent()[0].width(); });
        return std::move(found_);
    }

private:
    [[nodiscard]] bool isDraft() const { return quality_ == Quality::Draft; }

    [[nodiscard]] bool isOnInvariantAxis(const Equilibrium& one) const {
        for (std::size_t i = 0; i < one.state.size(); ++i)
            if (one.state[i] == 0 && rules_[i] != SignRule::Free)
                return true;
        return false;
    }

    [[nodiscard]] bool isKnown(const Cycle& cycle, double tolerance) const {
        const Box extent = cycle.extent();
        return std::ranges::any_of(found_.isolated, [&](const Cycle& known) {
            return areAlike(known.period(), known.extent(), cycle.period(), extent, tolerance);
        });
    }

    std::optional<Cycle> solve(const Cycle& guess) {
        return stop_.stop_requested() ? std::nullopt : solver_.solve(guess, isDraft() ? 2.5 : 6);
    }

    /// A multiplier within `margin` of 1 is the mark of a family.
    static bool isIsolated(const Cycle& cycle, double margin) {
        return !cycle.multipliers.empty() &&
               std::ranges::none_of(cycle.multipliers, [&](Complex value) { return std::abs(value - 1.0) < margin; });
    }

    void add(Cycle cycle) {
        if (meet(toIntervals(cycle.extent()), toIntervals(box_)) && !isKnown(cycle, 1e-4))
            found_.isolated.push_back(std::move(cycle));
    }

    void searchRound(const Equilibrium& centre) {
        const auto [loops, family] = scanRay(system_, centre, box_, duration_, quality_, stop_);
        if (family)
            found_.families.push_back(centre.state);
        for (const auto& [orbit, times, gap] : loops) {
            Cycle guess = solver_.guessFrom(orbit, times, box_);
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

    void followOrbits(const Equilibria& equilibria) {
        std::vector<InitialValue> starts;
        const double time = (isDraft() ? 2 : 20) * duration_;
        for (const Equilibrium& one : equilibria.isolated)
            if (one.linear.stability == Stability::Unstable && starts.size() < 8) {
                State beside = spreadPoint(box_, starts.size());
                std::ranges::transform(one.state, beside, beside.begin(),
                                       [](double from, double to) { return std::lerp(from, to, 0.02); });
                starts.push_back({beside, 0, time});
            }
        while (starts.size() < (isDraft() ? 12 : 32))
            starts.push_back({spreadPoint(box_, starts.size()), 0, time});
        IntegrationOptions options{
            .relativeTolerance = isDraft() ? 1e-5 : 1e-8, .mostSteps = isDraft() ? 1200U : 25000U, .bounds = box_};
        for (Range& range : *options.bounds)
            range = range.padded(100);

        int attemptsLeft = isDraft() ? 1 : 10;
        // All the orbits at once would hold much memory.
        const std::size_t group = isDraft() ? starts.size() : 8;
        for (std::size_t first = 0; first < starts.size() && attemptsLeft > 0; first += group)
            solveLastTurns(integrate(system_, std::span(starts).subspan(first, group), options, stop_), attemptsLeft);
    }

    void solveLastTurns(const std::vector<Trajectory>& orbits, int& attemptsLeft) {
        for (const Trajectory& orbit : orbits) {
            const bool alive = orbit.ending == Ending::Finished || orbit.ending == Ending::OutOfSteps;
            const auto turn = alive && attemptsLeft > 0 ? lastTurn(orbit, box_, 0.03) : std::nullopt;
            if (!turn)
                continue;
            const Cycle guess = solver_.guessFrom(orbit, *turn, box_);
            if (isKnown(guess, 0.02))
                continue;
            --attemptsLeft;
            auto cycle = solve(guess);
            // A chaotic orbit passes countless saddle cycles; only a weakly unstable one shapes what is seen.
            if (cycle && isIsolated(*cycle, 1e-6) && std::abs(cycle->multipliers.front()) < 2)
                add(std::move(*cycle));
            else if (!isDraft() && found_.families.empty() && (!cycle || !isIsolated(*cycle, 1e-6)) &&
                     closesExactly(orbit.endState(), turn->width()))
                found_.families.push_back(orbit.endState());
        }
    }

    [[nodiscard]] bool closesExactly(const State& start, double period) const {
        return closedEnd(integrate(system_, {start, 0, 2.5 * period}, {.relativeTolerance = 1e-11, .mostSteps = 20000},
                                   stop_),
                         box_)
            .has_value();
    }

    const System& system_;
    const Box& box_;
    double duration_;
    Quality quality_;
    const std::stop_token& stop_;
    CycleSolver solver_;
    std::vector<SignRule> rules_ = findPopulations(system_).rules;
    Cycles found_;
};

} // namespace

State spreadPoint(const Box& box, std::size_t number) {
    // The root of x^(d+1) = x + 1, which is the golden ratio for d = 1.
    double ratio = 2;
    for (int iteration = 0; iteration < 30; ++iteration)
        ratio = std::pow(1 + ratio, 1 / static_cast<double>(box.size() + 1));
    State point;
    double step = 1;
    for (const Range range : box) {
        step /= ratio;
        point.push_back(range.at(std::fmod(0.5 + static_cast<double>(number + 1) * step, 1)));
    }
    return point;
}

Cycles findCycles(const System& system, const Equilibria& equilibria, const Box& box, double duration, Quality quality,
                  const std::stop_token& stop, std::span<const InitialValue> knownTurns) {
    if (system.dimension() < 2 || system.dimension() > mostVariablesForCycles)
        return {.searched = system.dimension() < 2};
    return CycleSearch(system, box, duration, quality, stop).run(equilibria, knownTurns);
}

} // namespace phaselab
