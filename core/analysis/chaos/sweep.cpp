#include "core/analysis/chaos/sweep.h"

#include "core/analysis/chaos/section.h"
#include "core/analysis/equilibria/equilibrium.h"
#include "core/analysis/spread.h"
#include "core/base/mapped.h"
#include "core/base/parallel.h"

#include <numeric>

namespace phaselab {
namespace {

double swingOf(const Trajectory& orbit, std::size_t variable) {
    return orbit.valuesFrom(orbit.size() / 2, variable).width();
}

} // namespace

Sweeper::Sweeper(const Recurrence& rule, SearchGround ground, Box spans, std::optional<double> settlingTime,
                 Quality quality, std::stop_token stop)
    : rule_(rule), ground_(std::move(ground)), spans_(std::move(spans)), isFlow_(settlingTime.has_value()),
      effort_{1e-6, 4000, std::move(stop)} {
    constexpr std::size_t startCount = 3;
    const bool isDraft = quality == Quality::Draft;
    ground_.starts.resize(std::min(ground_.starts.size(), 2 * startCount));
    for (std::size_t k = 0; ground_.starts.size() < (isDraft ? 1 : startCount); ++k)
        ground_.starts.push_back(spreadPoint(partInDomain(ground_.box, ground_.populations), k));
    if (settlingTime)
        pace_ = paceOfFlow(*settlingTime);
    transient_ = pace_ * (rule.isMap() ? (isDraft ? 300 : 3000) : isFlow_ ? 100 : 200);
    kept_ = rule.isMap() ? (isDraft ? 96 : 200) : 48;
}

double Sweeper::paceOfFlow(double settlingTime) const {
    constexpr std::size_t probes = 12;
    std::vector<State> values;
    for (std::size_t k = 0; k < probes; ++k)
        values.push_back(spreadPoint(spans_, k));
    State paces;
    for (const Trajectory& orbit :
         rule_.orbits(pointsAt(values, ground_.starts.front()), 200 * settlingTime, {1e-5, 30, effort_.stop})) {
        double slowest = 0;
        for (std::size_t i = 0; i < rule_.size() && orbit.couldGoOn(); ++i)
            if (const std::size_t count = maximaOf(orbit, i).size();
                count > 2 && swingOf(orbit, i) > 1e-3 * ground_.box[i].width())
                slowest = std::max(slowest, orbit.endTime() / static_cast<double>(count));
        if (slowest > 0)
            paces.push_back(slowest);
    }
    std::ranges::sort(paces);
    return paces.empty() ? settlingTime / 10 : paces[2 * paces.size() / 3];
}

std::vector<State> Sweeper::pointsAt(const std::vector<State>& values, const State& start) const {
    return mapped(values, [&](const State& own) {
        State point = start;
        point.insert(point.end(), own.begin(), own.end());
        return point;
    });
}

std::vector<State> Sweeper::valuesAlong(std::size_t count) const {
    std::vector<State> values(count);
    for (std::size_t k = 0; k < count; ++k)
        values[k] = {spans_[0].at((static_cast<double>(k) + 0.5) / static_cast<double>(count))};
    return values;
}

void Sweeper::settle(std::vector<State>& points) const {
    const std::vector<State> starts = points;
    rule_.advance(points, transient_, effort_);
    std::vector<std::size_t> extinct;
    for (std::size_t k = 0; k < points.size() && ground_.populations && !isFlow_; ++k)
        if (!std::ranges::equal(points[k], starts[k], [](double now, double first) { return now != 0 || first == 0; }))
            extinct.push_back(k);
    std::vector<State> probes = mapped(extinct, [&](std::size_t k) { return points[k]; });
    const auto images = rule_.linearised(probes, 24, effort_);
    for (std::size_t k = 0; k < extinct.size(); ++k)
        for (std::size_t i = 0; i < rule_.size(); ++i)
            if (probes[k][i] == 0 && starts[extinct[k]][i] != 0 && images[k] && images[k]->tangent(i, i) > 1)
                std::ranges::fill(points[extinct[k]], notANumber);
}

std::vector<State> Sweeper::settledAt(const std::vector<State>& values) const {
    std::vector<State> settled(values.size());
    std::vector<std::size_t> open = indices(values.size());
    for (const State& start : ground_.starts) {
        std::vector<State> points = pointsAt(mapped(open, [&](std::size_t k) { return values[k]; }), start);
        settle(points);
        for (std::size_t k = 0; k < open.size(); ++k)
            settled[open[k]] = std::move(points[k]);
        if (std::erase_if(open, [&](std::size_t k) { return !std::isnan(settled[k].front()); }); open.empty())
            break;
    }
    return settled;
}

std::vector<State> Sweeper::returnsOf(std::vector<State>& points, std::size_t variable, std::size_t count) const {
    if (!isFlow_) {
        std::vector<State> trails = rule_.trails(points, count, effort_);
        for (State& trail : trails) {
            for (std::size_t k = 0; k < count; ++k)
                trail[k] = trail[k * rule_.size() + variable];
            trail.resize(count);
        }
        return trails;
    }
    // Every step is kept, so only a few orbits are in memory at a time.
    constexpr std::size_t batch = 32;
    std::vector<State> returns(points.size());
    forEachInParallel((points.size() + batch - 1) / batch, [&](std::size_t index) {
        const auto some = std::span(points).subspan(index * batch, std::min(batch, points.size() - index * batch));
        const auto orbits =
            rule_.orbits(some, pace_ * static_cast<double>(count), {effort_.tolerance, 500, effort_.stop});
        for (std::size_t k = 0; k < some.size(); ++k)
            if (!orbits[k].couldGoOn() || std::isnan(some[k].front()))
                std::ranges::fill(some[k], notANumber);
            else if (swingOf(orbits[k], variable) > 1e-4 * ground_.box[variable].width())
                returns[index * batch + k] = maximaOf(orbits[k], variable);
    });
    return returns;
}

Path Sweeper::orbitDiagram(std::size_t variable, std::size_t values) const {
    const std::vector<State> along = valuesAlong(values);
    std::vector<State> points;
    for (const State& start : ground_.starts)
        std::ranges::move(pointsAt(along, start), std::back_inserter(points));
    settle(points);
    const std::vector<State> returns = returnsOf(points, variable, kept_);
    Path diagram;
    for (std::size_t k = 0; k < points.size(); ++k) {
        const std::size_t period = periodOfReturns(returns[k], 16, 1e-6 * ground_.box[variable].width());
        for (const double value : returns[k].empty()
                                      ? std::span<const double>(&points[k][variable], 1)
                                      : std::span(returns[k]).first(period > 0 ? period : returns[k].size()))
            if (std::isfinite(value) && std::isfinite(points[k][variable]) && (!ground_.populations || value >= 0))
                diagram.push_back({along[k % values].front(), value});
    }
    return diagram;
}

Path Sweeper::largestExponents(std::size_t values) const {
    const std::vector<State> along = valuesAlong(values);
    std::vector<State> points = settledAt(along);
    const double periods = 2 * transient_;
    const auto stretches = rule_.stretches(points, periods, effort_);
    Path curve(values);
    for (std::size_t k = 0; k < values; ++k)
        curve[k] = {along[k].front(), (stretches[k][0] + stretches[k][1]) / (2 * periods * rule_.periodAt(points[k]))};
    return curve;
}

std::vector<LongRun> Sweeper::longRuns(std::size_t side) const {
    constexpr auto longest = static_cast<std::size_t>(LongRun::Longest);
    const auto middleOf = [&](std::size_t cell) {
        return (static_cast<double>(cell) + 0.5) / static_cast<double>(side);
    };
    std::vector<State> values(side * side);
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k] = {spans_[0].at(middleOf(k % side)), spans_[1].at(middleOf(k / side))};
    std::vector<State> points = settledAt(values);
    const std::vector<State> returns = returnsOf(points, 0, 3 * longest);
    const Box reach = mapped(ground_.box, [](Range range) { return range.padded(1e4); });
    std::vector<LongRun> runs(points.size());
    std::vector<std::size_t> open;
    for (std::size_t k = 0; k < runs.size(); ++k) {
        const std::size_t period = periodOfReturns(returns[k], longest, 1e-3 * ground_.box[0].width());
        runs[k] = !contains(reach, points[k])        ? LongRun::Lost
                  : period > 0 || returns[k].empty() ? LongRun{period}
                                                     : LongRun::Unrepeated;
        if (runs[k] == LongRun::Unrepeated)
            open.push_back(k);
    }
    std::vector<State> restless = mapped(open, [&](std::size_t k) { return points[k]; });
    const auto stretches = rule_.stretches(restless, std::ceil(transient_ / (rule_.isMap() ? 3 : 1)), effort_);
    for (std::size_t k = 0; k < open.size(); ++k)
        if (const auto [first, second] = stretches[k]; std::min(first, second) > 2 && first + second > 8)
            runs[open[k]] = LongRun::Spreading;
    return runs;
}

} // namespace phaselab
