#include "core/continuation/periodic/cycle_events.h"

#include "core/continuation/periodic/multiplier_tests.h"
#include "core/numeric/bracket.h"

namespace phaselab {
namespace {

using enum BifurcationType;

/// Finds the bifurcations on one step.
class StepExaminer {
public:
    explicit StepExaminer(CycleSpace& space) : space_(space) {}

    std::vector<Milestone> run(const Station& from, const Station& to) && {
        if (from.cycle.multipliers.empty() || to.cycle.multipliers.empty())
            return {};
        seekUnitMultiplier(from, to, 0);
        for (const BifurcationType type : {PeriodDoubling, Torus})
            if (changesSign(type, from, to))
                addIfCritical(type, locate(type, from, to));
        if (found_.size() < 2)
            return std::move(found_);
        const LoopForm along = space_.metricAt(from.cycle).formOf(to.cycle.loop.plus(-1, from.cycle.loop));
        std::ranges::sort(found_, {}, [&](const Milestone& one) { return along.of(one.station.cycle.loop); });
        for (auto later = found_.begin() + 1; later != found_.end(); ++later)
            if (auto middle = space_.between((later - 1)->station, later->station, 0.5))
                later = found_.insert(later, {std::move(*middle)}) + 1;
        return std::move(found_);
    }

private:
    // Along a canard or into a loop, a smaller change of the parameter is the error of the mesh.
    static constexpr double leastHeading = 1e-6;
    // That error also breaks a symmetry, so that branches which should cross miss each other by about this much.
    static constexpr double blur = 1e-3;

    static bool changesSign(BifurcationType type, const Station& from, const Station& to) {
        return testValue(type, from.cycle.multipliers) * testValue(type, to.cycle.multipliers) < 0;
    }

    /// Beside the point where a branch is born, a multiplier stays within its own error of 1.
    static bool leavesOne(const Station& from, const Station& to) {
        const double error = from.cycle.multipliers.size() == 1 ? 1e-6 : 1e-2;
        return !isCritical(CycleFold, from.cycle.multipliers, error) ||
               !isCritical(CycleFold, to.cycle.multipliers, error);
    }

    Station locate(BifurcationType type, const Station& from, const Station& to) {
        return stationWhere(space_, from, to, [&](const Station& at) { return testValue(type, at.cycle.multipliers); });
    }

    bool split(const Station& from, const Station& to, std::initializer_list<double> fractions, int depth) {
        std::vector<Station> stations{from};
        for (const double fraction : fractions)
            if (auto inner = fraction > 0.01 && fraction < 0.99 ? space_.between(from, to, fraction) : std::nullopt)
                stations.push_back(std::move(*inner));
        stations.push_back(to);
        for (std::size_t k = 1; k < stations.size() && stations.size() > 2; ++k)
            seekUnitMultiplier(stations[k - 1], stations[k], depth + 1);
        return stations.size() > 2;
    }

    /// At a fold the parameter turns, and at a branch point the orientation changes. A multiplier passes 1 at both,
    /// which tells a fold where the parameter hardly moves.
    void seekUnitMultiplier(const Station& from, const Station& to, int depth) {
        const double before = space_.headingOf(from);
        const double after = space_.headingOf(to);
        const double size = std::max(1.0, 0.2 * std::abs(to.parameter()) / space_.parameterScale(0, to.parameter()));
        const bool isClear = std::min(std::abs(before), std::abs(after)) > leastHeading * size;
        const bool turns = isClear && before * after < 0;
        const bool crosses = from.orientation * to.orientation < 0;
        const double length = space_.metricAt(from.cycle).length(to.cycle.loop.plus(-1, from.cycle.loop));
        if (turns && crosses) {
            const double at = before / (before - after);
            const double room = std::max(blur / length, 0.1);
            if (depth < 5 && length > 2.5 * blur && split(from, to, {at - room, at + room}, depth))
                return;
            if (isCritical(CycleFold, from.cycle.multipliers, 0.3) &&
                isCritical(CycleFold, to.cycle.multipliers, 0.3)) {
                addTurningBranchPoint(from, to, at, length);
                return;
            }
            addFold(from, to);
            addIfCritical(CycleBranchPoint, stationWhere(space_, from, to, &Station::orientation));
        } else if (turns) {
            addFold(from, to);
        } else if (changesSign(CycleFold, from, to) && (crosses || (!isClear && leavesOne(from, to)))) {
            addIfCritical(crosses ? CycleBranchPoint : CycleFold, locate(CycleFold, from, to));
        } else if (isClear && depth < 3) {
            // Two folds may hide in one step. The cubic through the ends then shows it.
            const double mean = (to.parameter() - from.parameter()) / space_.parameterScale(0, to.parameter()) / length;
            const double bend = 3 * (before + after) - 6 * mean;
            const double at = 0.5 + (before - after) / (2 * bend);
            const double least = std::lerp(before, after, at) - bend * at * (1 - at);
            if (at > 0 && at < 1 && least / (before + after) < 0.02)
                split(from, to, {std::clamp(at, 0.1, 0.9)}, depth);
        }
    }

    bool addIfCritical(BifurcationType type, Station station) {
        const bool holds = isCritical(type, station.cycle.multipliers, 0.05);
        if (holds)
            found_.push_back({std::move(station), type});
        return holds;
    }

    void addFold(const Station& from, const Station& to) {
        const bool passesOne = changesSign(CycleFold, from, to);
        if (passesOne && addIfCritical(CycleFold, locate(CycleFold, from, to)))
            return;
        // Beside the point where a branch is born, its tangent errs too.
        if (!leavesOne(from, to))
            return;
        Station turn = stationWhere(space_, from, to, [&](const Station& at) { return space_.headingOf(at); });
        // A multiplier that is huge on either side may pass 1 too quickly to be caught there. If it does not pass, the
        // turn is the error of the mesh, as on the way into a loop.
        if (passesOne && (std::abs(from.cycle.multipliers.front()) > 10 || std::abs(to.cycle.multipliers.front()) > 10))
            found_.push_back({std::move(turn), CycleFold});
        else
            addIfCritical(CycleFold, std::move(turn));
    }

    /// The side branch of a pitchfork. Newton's method cannot tell it from the other there, so it is interpolated.
    void addTurningBranchPoint(const Station& from, const Station& to, double at, double length) {

        const Loop chord = to.cycle.loop.plus(-1, from.cycle.loop);
        Station turn = from;
        turn.cycle.loop.add(at, chord).add(length * at * (1 - at) / 2, from.tangent.plus(-1, to.tangent));
        turn.tangent = space_.metricAt(from.cycle).unit(chord);
        found_.push_back({std::move(turn), CycleBranchPoint});
    }

    CycleSpace& space_;
    std::vector<Milestone> found_;
};

} // namespace

std::vector<Milestone> milestonesBetween(CycleSpace& space, const Station& from, const Station& to) {
    return StepExaminer(space).run(from, to);
}

Station stationWhere(CycleSpace& space, const Station& from, const Station& to,
                     const std::function<double(const Station&)>& function) {
    // The bracket's own ends give ever better guesses.
    std::array<Station, 2> ends{from, to};
    std::array values{function(from), function(to)};
    Range fractions;
    const double enough = std::min(1e-7 * std::abs(values[1] - values[0]), 1e-6);
    const auto valueAt = [&](double fraction) {
        if (fraction <= fractions.low || fraction >= fractions.high)
            return values[fraction <= fractions.low ? 0 : 1];
        auto inner = space.between(ends[0], ends[1], fractions.fractionOf(fraction));
        const double value = inner ? function(*inner) : notANumber;
        if (std::isnan(value))
            return 0.0;
        const std::size_t side = value * values[0] > 0 ? 0 : 1;
        (side == 0 ? fractions.low : fractions.high) = fraction;
        ends[side] = std::move(*inner);
        values[side] = value;
        return std::abs(value) < enough ? 0 : value;
    };
    rootIn({}, valueAt, 1e-9);
    const double share = values[0] / (values[0] - values[1]);
    Station& nearer = ends[share < 0.5 ? 0 : 1];
    Loop loop = ends[0].cycle.loop.plus(share, ends[1].cycle.loop.plus(-1, ends[0].cycle.loop));
    nearer.cycle.loop = std::move(loop);
    // At a branch point the tangent is not defined, so it is taken from the way there.
    nearer.tangent =
        space.metricAt(nearer.cycle).unit(from.tangent.plus(fractions.at(share), to.tangent.plus(-1, from.tangent)));
    return std::move(nearer);
}

} // namespace phaselab
