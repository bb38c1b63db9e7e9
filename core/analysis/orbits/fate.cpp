#include "core/analysis/orbits/fate.h"

#include "core/analysis/equilibria/attraction.h"
#include "core/analysis/equilibria/interval_newton.h"
#include "core/integrate/integrate.h"
#include "core/integrate/populations.h"

#include <utility>

namespace phaselab {
namespace {

using Kind = Fate::Kind;

constexpr int mostLegs = 12;

// Distances to an equilibrium, in the scales of the variables.
constexpr double nearEquilibrium = 1e-3;
constexpr double atEquilibrium = 1e-8;

class Judge {
public:
    Judge(const Flow& system, const Box& box, const State& floors)
        : system_(system), box_(box), rates_(system.graph, system.rates, box, floors),
          rules_(findPopulations(system).rules) {}

    /// Fills in the fate if this leg settles it.
    void judge(const Trajectory& leg, const State& start, Fate& fate) {
        fate.state = leg.endState();
        fate.time = leg.endTime();
        if (leg.ending == Ending::LeftBounds) {
            fate.kind = Kind::Escapes;
        } else if (!leg.couldGoOn()) {
            fate.kind = Kind::Stops;
            fate.whyStopped = whyStopped(leg);
        } else if (auto loop = closedEnd(leg, box_)) {
            fate.kind = Kind::NearsClosed;
            fate.loop = std::move(*loop);
        } else {
            judgeRest(start, fate);
        }
    }

    /// Whether a population has become too small to go on from, so that the next leg must begin at the start.
    [[nodiscard]] bool hasUnderflowed(const State& start, const State& state) const {
        for (std::size_t i = 0; i < state.size(); ++i)
            if (rules_[i] == SignRule::KeepsSign && start[i] != 0 && !std::isnormal(state[i]))
                return true;
        return false;
    }

private:
    void judgeRest(const State& start, Fate& fate) {
        const auto zero = rates_.zeroNear(fate.state);
        if (!zero || rates_.scales().distance(*zero, fate.state) > nearEquilibrium || rates_.saturateAt(*zero))
            return;
        const auto root = certify(rates_, *zero);
        const bool stays = fate.state == start && rates_.vanishAt(start);
        if (stays || (root && attracts(*root, start, fate.state))) {
            fate.kind = Kind::Equilibrium;
            fate.state = root ? root->point : start;
        } else if (!root && rates_.scales().distance(*zero, fate.state) < atEquilibrium) {
            Box around = box_;
            for (std::size_t i = 0; i < around.size(); ++i)
                around[i] = around[i].including((*zero)[i]).padded(0.5);
            Equations wider(system_.graph, system_.rates, around, rates_.scales().floors);
            const auto continuum = continuumThrough(wider, *zero, nearEquilibrium);
            if (continuum && stabilityAcross(rates_, *zero, continuum->dimension) == Stability::Stable) {
                fate.kind = Kind::OnContinuum;
                for (std::size_t i = 0; i < start.size(); ++i)
                    fate.state[i] = std::abs((*zero)[i]) < atEquilibrium * rates_.scales().at(i, 0) ? 0 : (*zero)[i];
            }
        }
    }

    /// Whether the equilibrium is stable within the axes that the orbit never leaves, and near enough for its
    /// linearisation to outweigh the rest.
    bool attracts(const Root& root, const State& start, const State& reached) {
        if (linearise(rates_, root.enclosure).type == EquilibriumType::NonSmooth)
            return false;
        IntervalMatrix jacobian = rates_.encloseJacobian(root.enclosure);
        const std::size_t size = start.size();
        const State scales = rates_.scales().at(root.point);
        double nonlinear = 0;
        const auto rates = rates_.values(reached);
        for (std::size_t row = 0; row < size; ++row) {
            double rest = rates[row];
            for (std::size_t column = 0; column < size; ++column)
                rest -= jacobian(row, column).middle() * (reached[column] - root.point[column]);
            nonlinear = std::hypot(nonlinear, rest / scales[row]);
        }
        for (std::size_t absent = 0; absent < size; ++absent)
            for (std::size_t other = 0; other < size && start[absent] == 0 && rules_[absent] == SignRule::KeepsSign;
                 ++other)
                jacobian(absent, other) = jacobian(other, absent) = Interval(other == absent ? -1e30 : 0);
        const std::vector<Complex> values = eigenvalues(jacobian);
        const double decay = values.empty() ? 0 : -values.front().real();
        const double distance = rates_.scales().distance(reached, root.point);
        return decay > 0 && (distance < atEquilibrium || nonlinear < 0.1 * decay * distance);
    }

    const Flow& system_;
    const Box& box_;
    Equations rates_;
    std::vector<SignRule> rules_;
};

} // namespace

std::vector<Fate> findFates(const Flow& system, const std::vector<State>& starts, const Units& units,
                            std::size_t mostSteps, const std::stop_token& stop) {
    const double duration = units.settlingTime();
    const Box box = units.box();
    IntegrationOptions options{
        .relativeTolerance = 1e-11, .mostSteps = mostSteps / 2, .bounds = units.bounds(1e6, starts)};
    options.absoluteTolerance = 1e-14 * units.smallest();

    Judge judge(system, box, units.floors);
    std::vector<Fate> fates;
    std::vector<std::size_t> open;
    for (const State& start : starts) {
        open.push_back(fates.size());
        fates.push_back({.state = start});
    }
    for (int round = 0; round < mostLegs && !open.empty() && !stop.stop_requested(); ++round) {
        const auto legStarts = mapped(open, [&](std::size_t k) {
            const double end = fates[k].time + std::ldexp(duration, round);
            return judge.hasUnderflowed(starts[k], fates[k].state) ? InitialValue{starts[k], 0, end}
                                                                   : InitialValue{fates[k].state, fates[k].time, end};
        });
        const std::vector<Trajectory> legs = integrate(system, legStarts, options, stop);
        auto leg = legs.begin();
        for (const std::size_t k : std::exchange(open, {})) {
            judge.judge(*leg, starts[k], fates[k]);
            if (fates[k].kind == Kind::Undecided && leg->ending == Ending::Finished)
                open.push_back(k);
            ++leg;
        }
    }
    for (std::size_t k = 0; k < fates.size(); ++k)
        if (Fate& fate = fates[k];
            fate.kind == Kind::NearsClosed &&
            closedEnd(integrate(system, {starts[k], 0, 2.01 * fate.loop.period}, options, stop), box))
            fate.kind = Kind::Closed;
    return fates;
}

} // namespace phaselab
