#include "core/analysis/control/optimal_control.h"

#include "core/analysis/control/pontryagin.h"
#include "core/base/parallel.h"
#include "core/model/control_reader.h"

#include <bit>

namespace phaselab {
namespace {

constexpr std::size_t coarseCells = 32;
constexpr std::size_t mostSteps = 1U << 14U;

/// At a position counted in cells, by a straight line through the middles of the two nearest.
State controlsAt(const Schedule& schedule, double position, const std::vector<ControlRoom>& rooms) {
    const auto cell =
        static_cast<std::size_t>(std::clamp(position - 0.5, 0.0, static_cast<double>(schedule.cells.size() - 2)));
    State controls(rooms.size());
    for (std::size_t k = 0; k < rooms.size(); ++k)
        controls[k] = rooms[k].bounds.clamped(std::lerp(schedule.cells[cell][k], schedule.cells[cell + 1][k],
                                                        position - 0.5 - static_cast<double>(cell)));
    return controls;
}

Schedule withCells(const Schedule& schedule, std::size_t count, const std::vector<ControlRoom>& rooms) {
    Schedule other{{}, std::max(schedule.steps, count)};
    for (std::size_t cell = 0; cell < count; ++cell)
        other.cells.push_back(controlsAt(schedule,
                                         (static_cast<double>(cell) + 0.5) *
                                             static_cast<double>(schedule.cells.size()) / static_cast<double>(count),
                                         rooms));
    return other;
}

/// Where a singular arc meets a bound the cells overshoot a little. A running median keeps the jump without that.
void removeRinging(std::vector<State>& nodes, std::size_t control, Range bounds) {
    const State values = mapped(nodes, [&](const State& node) { return node[control]; });
    for (std::size_t k = 3; k + 3 < values.size(); ++k) {
        std::array<double, 7> near{};
        std::ranges::partial_sort_copy(std::span(values).subspan(k - 3, near.size()), near);
        nodes[k][control] = values[k] == bounds.low || values[k] == bounds.high ? values[k] : near[3];
    }
}

/// Doubles the steps until that changes the cost by less than `tolerance`. Returns whether it got there.
bool refineSteps(Schedule& schedule, Transcription& transcription, double tolerance, double share) {
    for (schedule.cost = transcription.costOf(schedule); schedule.steps < mostSteps;) {
        schedule.steps *= 2;
        const double finer = transcription.costOf(schedule);
        if (finer < infinity && std::abs(finer - schedule.cost) <= tolerance + share * std::abs(finer)) {
            schedule.steps /= 2;
            return true;
        }
        schedule.cost = finer;
    }
    return false;
}

class ControlSolver {
public:
    ControlSolver(const Model& model, const ParameterValues& values, const InitialValue& start,
                  const std::stop_token& stop)
        : transcription_(model, values, start), times_{start.from, start.to}, ground_{.stop = stop} {
        Hamiltonian hamiltonian(model);
        isConvex_ = model.dimension() <= 20 && hamiltonian.isConvexAt(values);
        for (std::size_t k = 0; k < model.controls.size(); ++k) {
            const std::size_t input = hamiltonian.controls[k];
            ControlRoom& room = ground_.rooms.emplace_back();
            room.isLinear = hamiltonian.isLinearIn(input);
            room.bounds = boundsOf(model, model.controls[k], values);
            room.size = std::isfinite(room.bounds.width()) ? room.bounds.width() : 1;
            if (!(room.bounds.width() >= 0))
                refuse(
                    message("the bounds of %1 leave it no value", model.parameters[model.controls[k].parameter].name));
            if (room.isLinear && !std::isfinite(room.bounds.width()))
                refuse(message("%1 appears only linearly, so it needs bounds: write control %1 in [0, 1]",
                               model.parameters[model.controls[k].parameter].name));
            off_.push_back(room.bounds.clamped(0));
        }
        findDiscount();
        sizeFreeControls();
        guess();
    }

    OptimalControl run(Quality quality, const std::function<void(const OptimalControl&)>& onPartial) {
        const std::vector<bool> all(off_.size(), true);
        Schedule best = coarseBest(all, quality == Quality::Draft ? 1 : guesses_.size());
        if (quality == Quality::Draft)
            return resultOf(best);
        restake(ground_, best, transcription_);
        if (onPartial)
            onPartial(resultOf(best));
        std::vector<OptimalControl::Strategy> strategies = lesserStrategies(best);
        const Refinement end = refined(best, ground_, 512);
        OptimalControl found = resultOf(best);
        found.violation = end.violation;
        found.error = end.error;
        found.isConverged = end.isConverged;
        strategies.insert(strategies.begin(), {all, best.cost, end.isConverged});
        std::ranges::stable_sort(
            strategies, {}, [&](const auto& one) { return one.cost - (one.isOn == all ? 1e-4 * ground_.stake : 0); });
        for (OptimalControl::Strategy& one : found.strategies = std::move(strategies))
            one.cost *= transcription_.sign;
        found.isFinished = true;
        return found;
    }

private:
    struct Refinement {
        double violation = infinity;
        double error = infinity;
        bool isConverged = false;
    };

    [[nodiscard]] Schedule constant(const State& controls) const {
        return {std::vector(coarseCells, controls), coarseCells};
    }

    /// It only scales the unknowns, so one trial is enough.
    void findDiscount() {
        const State controls =
            mapped(ground_.rooms, [](const ControlRoom& room) { return room.bounds.clamped(0.37 * room.size); });
        const auto costAt = [&](double share) {
            return transcription_.runningCostAt(transcription_.start.state, times_.at(share), controls);
        };
        if (const double fading = std::log(costAt(0) / costAt(1));
            fading > 0 && std::abs(std::log(costAt(0) / costAt(0.3)) / fading - 0.3) < 0.01)
            ground_.discount = fading / times_.width();
    }

    /// A control without bounds is as large as the value that, held constant, changes the cost by a good part.
    void sizeFreeControls() {
        Schedule idle = constant(off_);
        refineSteps(idle, transcription_, 0, 1e-3);
        for (std::size_t k = 0; k < off_.size(); ++k) {
            if (std::isfinite(ground_.rooms[k].bounds.width()) || !(idle.cost < infinity) || idle.cost == 0)
                continue;
            for (int power = -40; power < 40; power += 2) {
                State controls = off_;
                ground_.rooms[k].size = std::ldexp(1, power);
                controls[k] +=
                    std::isfinite(ground_.rooms[k].bounds.high) ? -ground_.rooms[k].size : ground_.rooms[k].size;
                if (!(std::abs(transcription_.costOf({constant(controls).cells, idle.steps}) - idle.cost) <
                      0.3 * std::abs(idle.cost)))
                    break;
            }
        }
    }

    /// Constant controls across their bounds, then ones that switch, and that swing.
    void guess() {
        const std::vector<std::function<double(double, double)>> shapes{
            [](double, double) { return 0.5; },
            [](double, double) { return 0.0; },
            [](double, double) { return 1.0; },
            [](double, double) { return 0.1; },
            [](double time, double) { return time < 0.4 ? 0.9 : 0.05; },
            [](double time, double) { return time < 0.6 ? 0.05 : 0.9; },
            [](double time, double control) { return 0.5 + 0.5 * std::sin(9 * time + 2.4 * control); }};
        for (const auto& shape : shapes) {
            Schedule one = constant(off_);
            for (std::size_t k = 0; k < coarseCells * off_.size(); ++k) {
                const std::size_t cell = k / off_.size();
                const auto& [bounds, size, isLinear] = ground_.rooms[k % off_.size()];
                const double share =
                    shape(static_cast<double>(cell) / coarseCells, static_cast<double>(k % off_.size()));
                one.cells[cell][k % off_.size()] =
                    std::isfinite(bounds.width())
                        ? bounds.at(share)
                        : bounds.clamped(off_[k % off_.size()] + size * (std::isfinite(bounds.low)    ? share
                                                                         : std::isfinite(bounds.high) ? -share
                                                                                                      : 2 * share - 1));
            }
            if (refineSteps(one, transcription_, 1e-300, 1e-4))
                guesses_.push_back(std::move(one));
        }
        if (guesses_.empty())
            refuse(message("no control that was tried gives a finite cost: the orbit blows up, leaves the model’s "
                           "domain or is too stiff"));
        std::ranges::stable_sort(guesses_, {}, &Schedule::cost);
        for (std::size_t cell = 0; cell < coarseCells; ++cell)
            leastStake_ += 1e-4 * times_.width() / coarseCells *
                           std::abs(transcription_.runningCostAt(transcription_.start.state,
                                                                 times_.at(static_cast<double>(cell) / coarseCells),
                                                                 guesses_.front().cells[cell]));
        leastStake_ += 1e-4 * std::abs(transcription_.finalCostAt(transcription_.start.state));
        leastStake_ =
            leastStake_ > 0 && leastStake_ < infinity ? leastStake_ : 1e-9 * std::abs(guesses_.front().cost) + 1e-200;
        restake(ground_, guesses_.front(), transcription_);
    }

    /// The guesses can cost many decades more than the optimum, so the units follow the best schedule so far.
    void restake(DescentGround& ground, const Schedule& schedule, Transcription& transcription) const {
        if (!(transcription.costOf(schedule) < infinity))
            return;
        const double spread = guesses_[guesses_.size() / 2].cost - schedule.cost;
        ground.stake = std::clamp(spread, 1e-3 * transcription.gross, transcription.gross) + leastStake_;
        for (std::size_t k = 0; k < off_.size(); ++k)
            for (const State& controls : schedule.cells)
                ground.rooms[k].size = std::max(
                    ground.rooms[k].size, std::isfinite(ground.rooms[k].bounds.width()) ? 0 : std::abs(controls[k]));
    }

    /// Until the units stop changing. Returns whether its steps are short enough.
    bool improve(Schedule& schedule, DescentGround& ground, Transcription& transcription, double tolerance,
                 int evaluations) const {
        constexpr int mostStepsInAll = 600'000;
        bool isAccurate = refineSteps(schedule, transcription, tolerance * ground.stake, 0);
        for (int round = 0, spent = 0; round < 12 && isAccurate && spent < 2 * mostStepsInAll; ++round) {
            restake(ground, schedule, transcription);
            const auto [steps, stake] = std::pair(schedule.steps, ground.stake);
            const int allowed = std::min(evaluations, mostStepsInAll / static_cast<int>(steps));
            descend(schedule, transcription, ground, allowed);
            spent += allowed * static_cast<int>(steps);
            restake(ground, schedule, transcription);
            // A descent can profit from the errors of steps that suited its start.
            isAccurate = refineSteps(schedule, transcription, tolerance * ground.stake, 0);
            if (schedule.steps == steps && std::abs(std::log(ground.stake / stake)) < 2)
                break;
        }
        return isAccurate;
    }

    [[nodiscard]] DescentGround groundWith(const std::vector<bool>& isOn) const {
        DescentGround ground = ground_;
        for (std::size_t k = 0; k < off_.size(); ++k)
            ground.rooms[k].bounds = isOn[k] ? ground.rooms[k].bounds : Range{off_[k], off_[k]};
        return ground;
    }

    [[nodiscard]] Schedule coarseBest(const std::vector<bool>& isOn, std::size_t tries) const {
        const bool isStiff = std::ranges::max(mapped(guesses_, &Schedule::steps)) > 4096;
        std::vector<Schedule> ends(std::min(isStiff ? std::min<std::size_t>(tries, 2) : tries, guesses_.size()));
        forEachInParallel(ends.size(), [&](std::size_t k) {
            Transcription own = transcription_;
            DescentGround ground = groundWith(isOn);
            ends[k] = withCells(guesses_[k], coarseCells, ground.rooms);
            if (!improve(ends[k], ground, own, 1e-4, 200))
                ends[k].cost = infinity;
        });
        return std::ranges::min(ends, {}, &Schedule::cost);
    }

    Refinement refined(Schedule& schedule, DescentGround ground, std::size_t leastCells) const {
        Transcription own = transcription_;
        Refinement end;
        for (std::size_t cells = 4 * coarseCells;
             cells <= 4 * leastCells && schedule.cost < infinity && !ground.stop.stop_requested(); cells *= 4) {
            restake(ground, schedule, own);
            Schedule finer = withCells(schedule, cells, ground.rooms);
            if (!improve(finer, ground, own, finer.steps > 4096 ? 1e-4 : 1e-6, 500))
                return end;
            const double before = std::exchange(schedule, finer).cost;
            const double size = ground.stake;
            end = {minimumGapOf(schedule, own, ground.rooms) / size, std::abs(schedule.cost - before)};
            end.isConverged = end.violation < 1e-3 && end.error < 1e-2 * size;
            if (cells >= leastCells && ((end.violation < 1e-4 && end.error < 3e-4 * size) || schedule.steps > 4096))
                break;
        }
        return end;
    }

    /// With up to four controls every choice is tried; with more, each alone and each left out. A choice that does
    /// better than `best` takes its place.
    std::vector<OptimalControl::Strategy> lesserStrategies(Schedule& best) const {
        std::vector<OptimalControl::Strategy> strategies;
        for (unsigned choice = 0; choice + 1 < 1U << off_.size(); ++choice)
            if (const auto count = static_cast<std::size_t>(std::popcount(choice));
                off_.size() <= 4 || count <= 1 || count + 1 == off_.size())
                for (OptimalControl::Strategy& one = strategies.emplace_back(); one.isOn.size() < off_.size();)
                    one.isOn.push_back((choice >> one.isOn.size() & 1U) != 0);
        std::vector<Schedule> ends(strategies.size());
        forEachInParallel(ends.size(), [&](std::size_t k) {
            ends[k] = coarseBest(strategies[k].isOn, 3);
            Schedule fine = ends[k];
            strategies[k].isConverged = refined(fine, groundWith(strategies[k].isOn), 128).isConverged;
            strategies[k].cost = fine.cost;
        });
        best = std::min(best, std::ranges::min(ends, {}, &Schedule::cost),
                        [](const Schedule& a, const Schedule& b) { return a.cost < b.cost; });
        return strategies;
    }

    OptimalControl resultOf(const Schedule& schedule) {
        if (!(schedule.cost < infinity) ||
            !(transcription_.costOf(schedule) > -1e30 * (leastStake_ + std::abs(guesses_.front().cost))))
            refuse(message("the search did not converge: the objective may have no optimum, a stock may be taken below "
                           "0 and blow up, or the model may be too stiff"));
        transcription_.gradientOf(schedule);
        const double sign = transcription_.sign;
        OptimalControl found{.cost = sign * schedule.cost,
                             .states = transcription_.states,
                             .bounds = mapped(ground_.rooms, &ControlRoom::bounds),
                             .isConvex = isConvex_};
        for (std::size_t node = 0; node <= schedule.cells.size(); ++node) {
            found.times.push_back(times_.at(static_cast<double>(node) / static_cast<double>(schedule.cells.size())));
            found.controls.push_back(controlsAt(schedule, static_cast<double>(node), ground_.rooms));
            found.adjoints.push_back(
                mapped(transcription_.adjoints[node], [&](double value) { return sign * value + 0.0; }));
        }
        for (std::size_t k = 0; k < off_.size(); ++k) {
            found.arcs.push_back(arcsOf(schedule, k, ground_.rooms[k], times_));
            if (ground_.rooms[k].isLinear)
                removeRinging(found.controls, k, ground_.rooms[k].bounds);
        }
        Schedule idle{std::vector(schedule.cells.size(), off_), schedule.cells.size()};
        if (refineSteps(idle, transcription_, 1e-5 * ground_.stake, 1e-6))
            found.uncontrolled = transcription_.states;
        return found;
    }

    Transcription transcription_;
    Range times_;
    DescentGround ground_;
    State off_;
    bool isConvex_ = false;
    double leastStake_ = 0;         ///< For an optimum that costs nothing.
    std::vector<Schedule> guesses_; ///< The cheapest first.
};

} // namespace

OptimalControl solveControl(const Model& model, const ParameterValues& values, const InitialValue& start,
                            Quality quality, const std::stop_token& stop,
                            const std::function<void(const OptimalControl&)>& onPartial) {
    return ControlSolver(model, values, start, stop).run(quality, onPartial);
}

} // namespace phaselab
