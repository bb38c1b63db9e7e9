#include "core/continuation/periodic/cycle_run.h"

#include "core/continuation/periodic/cycle_events.h"
#include "core/continuation/periodic/loop_watch.h"
#include "core/continuation/periodic/multiplier_tests.h"

namespace phaselab {
namespace {

using EndKind = CycleEnd::Kind;

class CycleFollower {
public:
    CycleFollower(CycleSpace& space, CycleRun begun, Station start, const RunLimits& limits)
        : space_(space), survey_(space.survey()), span_(survey_.scales.box.back()), limits_(limits),
          run_(std::move(begun)), eventPlaces_(run_.events.size(), 0), current_(std::move(start)),
          firstPeriod_(current_.cycle.period()), watch_(survey_, limits.known, limits.stop) {}

    CycleRun follow() && {
        append(current_.cycle);
        for (int count = 0; !limits_.stop.stop_requested() && !limits_.needless.stop_requested(); ++count) {
            if (count == limits_.steps) {
                run_.end.kind = EndKind::Spent;
                break;
            }
            if (hasEnded() || !advance())
                break;
        }
        return std::move(run_);
    }

private:
    static constexpr double longestStep = 0.04;
    static constexpr double shortestStep = 1e-8;
    static constexpr double wantedTurn = 0.2;

    void append(const Cycle& cycle) { run_.points.push_back(pointOf(cycle)); }

    bool endsWith(EndKind kind, std::optional<Cycle> beyond = std::nullopt) {
        run_.end = {kind, std::move(beyond)};
        return true;
    }

    bool hasEnded() {
        const BranchPoint& last = run_.points.back();
        if (auto loop = watch_.see(last.cycle)) {
            run_.points.push_back({loop->parameter, last.extent, last.stability, last.period});
            run_.events.push_back({std::move(*loop)});
            return true;
        }
        for (std::size_t i = 0; i < last.extent.size(); ++i)
            if (const Range far = survey_.shown[i].padded(1000);
                !far.contains(last.extent[i].low) || !far.contains(last.extent[i].high))
                return true;
        // A rate that vanishes at the end of the span makes the period infinite there.
        const double toEdge = current_.tangent.parameters[0] < 0 ? last.parameter - limits_.reach.low
                                                                 : limits_.reach.high - last.parameter;
        const double growth = last.period / firstPeriod_;
        if (toEdge < 0 || (growth > 10 && toEdge < 1e-3 * span_.width() &&
                           std::abs(current_.tangent.parameters[0]) > 0.4 * toEdge * current_.tangent.logPeriod))
            return true;
        if (growth > 1e5)
            return endsWith(EndKind::Stuck);
        return shrinksAway() || sinksIntoFace();
    }

    /// Also keeps the next step short of the end, beyond which the branch would come back on itself.
    bool shrinksAway() {
        const auto [size, slope, isWholeSwing] =
            asymmetryOf(current_.cycle.loop, current_.tangent, space_.metricAt(current_.cycle));
        mostAsymmetry_ = std::max(mostAsymmetry_, size);
        if (!(slope < 0))
            return false;
        if (size < 1e-6 || (slope < -0.6 && size < std::min(CycleSpace::firstStep, 0.1 * mostAsymmetry_) &&
                            isCritical(BifurcationType::CycleFold, current_.cycle.multipliers, 0.1)))
            return isWholeSwing ? endsWith(EndKind::AtRest)
                                : endsWith(EndKind::Halved, current_.cycle.with(current_.cycle.loop.firstHalf()));
        step_ = std::min(step_, -0.6 * size / slope);
        return false;
    }

    bool sinksIntoFace() {
        if (!isCritical(BifurcationType::CycleFold, current_.cycle.multipliers, 0.1))
            return false;
        const Box falling = current_.tangent.roughExtent();
        const Box& extent = run_.points.back().extent;
        Cycle inFace = current_.cycle;
        for (std::size_t i = 0; i < extent.size(); ++i) {
            // Its logarithm falls alike all round the cycle, and nothing else changes.
            if (inFace.encodings[i] == Encoding::Plain || falling[i].high > -1 ||
                falling[i].width() > -0.2 * falling[i].high)
                continue;
            if (std::max(-extent[i].low, extent[i].high) > 1e-5 * survey_.scales.at(i, 0))
                return false;
            inFace.encodings[i] = Encoding::Plain;
            for (std::size_t k = i; k < inFace.loop.values.size(); k += extent.size())
                inFace.loop.values[k] = 0;
        }
        return inFace.encodings != current_.cycle.encodings && endsWith(EndKind::InFace, std::move(inFace));
    }

    /// The next station, on the present mesh. It sets the length of the step after.
    std::optional<Station> step() {
        const LoopMetric metric = space_.metricAt(current_.cycle);
        Loop guess = current_.cycle.loop.plus(step_, current_.tangent);
        if (bend_)
            guess.add(step_ * step_ / 2, *bend_);
        auto next = space_.settle(current_.cycle.with(guess), current_.tangent);
        if (!next)
            return next;
        const Loop turning = metric.unit(next->tangent).add(-1, metric.unit(current_.tangent));
        const double turn = metric.length(turning);
        if (turn > 2.2 * wantedTurn || metric.length(guess.add(-1, next->cycle.loop)) > 0.15 * step_ + 1e-6)
            return std::nullopt;
        bend_ = turning;
        bend_->scale(1 / step_);
        const double most = next->iterations <= 3 ? 1.8 : next->iterations == 4 ? 1.3 : 0.8;
        const double longest = span_.contains(next->parameter()) ? longestStep : 2 * longestStep;
        step_ = std::min(step_ * std::clamp(wantedTurn / turn, 0.5, most), longest);
        return next;
    }

    bool advance() {
        space_.adaptMesh(current_, finer_);
        if (bend_)
            bend_ = bend_->onMesh(current_.tangent.mesh);
        for (int failures = 0; step_ > shortestStep && !limits_.stop.stop_requested(); ++failures) {
            if (auto next = step()) {
                finer_ = std::max(1.0, 0.97 * finer_);
                return moveTo(std::move(*next));
            }
            step_ /= 2.2;
            bend_.reset();
            // On its new mesh, the last cycle may itself be further off than a short step, as along a canard.
            if (failures % 3 == 2) {
                finer_ = std::min(4.0, 1.4 * finer_);
                Station refined = current_;
                space_.adaptMesh(refined, finer_);
                if (auto exact = space_.settle(refined.cycle, refined.tangent, 10)) {
                    exact->cycle.multipliers = current_.cycle.multipliers;
                    exact->orientation = current_.orientation;
                    current_ = std::move(*exact);
                }
            }
        }
        return !endsWith(EndKind::Stuck);
    }

    /// Returns whether the run goes on.
    bool moveTo(Station next) {
        std::vector<Milestone> milestones = milestonesBetween(space_, current_, next);
        milestones.push_back({std::move(next)});
        for (auto& [station, type] : milestones) {
            appendEdges(current_, station);
            // A bifurcation has no stability of its own to give the stretch after it.
            if (!eventPlaces_.empty() && eventPlaces_.back() + 1 == run_.points.size() && !type)
                run_.points.back().stability = station.cycle.stability();
            append(station.cycle);
            if (type && !record(*type, station))
                return false;
            current_ = std::move(station);
        }
        return true;
    }

    void appendEdges(const Station& from, const Station& to) {
        const bool rises = from.parameter() < to.parameter();
        for (const double edge : {rises ? span_.low : span_.high, rises ? span_.high : span_.low})
            if ((from.parameter() - edge) * (to.parameter() - edge) < 0) {
                Station there =
                    stationWhere(space_, from, to, [&](const Station& at) { return at.parameter() - edge; });
                there.cycle.loop.parameters[0] = edge;
                if (!eventPlaces_.empty() && eventPlaces_.back() + 1 == run_.points.size())
                    run_.points.back().stability = there.cycle.stability();
                append(there.cycle);
            }
    }

    /// Returns whether it is new.
    bool record(BifurcationType type, const Station& station) {
        const BranchPoint& at = run_.points.back();
        const SpecialPoint point{.type = type,
                                 .parameter = at.parameter,
                                 .state = station.cycle.at(0),
                                 .extent = at.extent,
                                 .period = at.period,
                                 .cycle = at.cycle};
        const auto isSame = [&](const SpecialPoint& known) { return isSamePoint(known, point, survey_.scales); };
        const auto again = std::ranges::find_if(run_.events, isSame, &CycleEvent::point);
        // Beside a cusp or along a canard, neighbours may be alike without being the same.
        if (again != run_.events.end() && again + 1 != run_.events.end()) {
            const std::size_t first = eventPlaces_[static_cast<std::size_t>(again - run_.events.begin())];
            run_.points.erase(run_.points.begin(), run_.points.begin() + static_cast<std::ptrdiff_t>(first));
            run_.closed = true;
            return false;
        }
        run_.events.push_back({point, station.tangent});
        eventPlaces_.push_back(run_.points.size() - 1);
        return !marksOneBranch(point) || std::ranges::none_of(limits_.known, isSame);
    }

    CycleSpace& space_;
    const VariationSurvey& survey_;
    Range span_;
    const RunLimits& limits_;
    CycleRun run_;
    std::vector<std::size_t> eventPlaces_; ///< Among the points.
    Station current_;
    double firstPeriod_;
    LoopWatch watch_;
    std::optional<Loop> bend_; ///< The rate at which the tangent turned on the last step.
    double step_ = CycleSpace::firstStep;
    double finer_ = 1;
    double mostAsymmetry_ = 0;
};

} // namespace

CycleRun followCycles(CycleSpace& space, CycleRun begun, Station start, const RunLimits& limits) {
    return CycleFollower(space, std::move(begun), std::move(start), limits).follow();
}

bool marksOneBranch(const SpecialPoint& point) {
    using enum BifurcationType;
    return point.type == CycleFold || point.type == PeriodDoubling || point.type == Torus;
}

bool isSlight(const SpecialPoint& point, std::span<const CycleEvent> onItsBranch) {
    const auto isBeside = [&](const CycleEvent& other) {
        return other.point.type == BifurcationType::CycleFold &&
               std::abs(other.point.parameter - point.parameter) < 1e-5 * std::abs(point.parameter);
    };
    // What leaves an unstable cycle at a branch point often turns stable further on, as when a predator invades.
    const double most = point.type == BifurcationType::CycleBranchPoint ? 100 : 1.06;
    return std::abs(point.cycle->multipliers.front()) > most || std::ranges::any_of(onItsBranch, isBeside);
}

} // namespace phaselab
