#include "core/continuation/periodic/cycle_branches.h"

#include "core/base/parallel.h"
#include "core/continuation/periodic/departures.h"
#include "core/continuation/periodic/torus_form.h"

namespace phaselab {
namespace {

std::vector<Station> startsAt(CycleSpace& space, const CycleEvent& event) {
    if (event.point.type == BifurcationType::CycleBranchPoint)
        return leaveBranchPoint(space, event);
    auto start = event.point.frequency ? leaveHopf(space, event.point) : leaveDoubling(space, event);
    return start ? std::vector{std::move(*start)} : std::vector<Station>();
}

bool liesInFace(const SpecialPoint& point) {
    return std::ranges::count(point.extent, Range{0, 0}) > 0;
}

} // namespace

CycleBranches::CycleBranches(const VariationSurvey& survey, std::vector<SpecialPoint> ofEquilibria, CycleBudget budget,
                             std::stop_token stop)
    : survey_(survey), budget_(budget), stop_(std::move(stop)), known_(std::move(ofEquilibria)) {}

void CycleBranches::followFromHopfPoints(const std::function<void()>& progress) {
    std::vector<Seed> seeds;
    for (const SpecialPoint& point : known_)
        if (point.frequency)
            seeds.push_back({{point}});
    followAll(std::move(seeds), progress);
}

void CycleBranches::followThrough(const Cycle& cycle, const std::function<void()>& progress) {
    followAll({{.cycle = cycle}}, progress);
}

CycleBranches::Outcome CycleBranches::follow(const Seed& seed, const std::stop_token& needless) const {
    CycleSpace space(survey_);
    const SpecialPoint& origin = seed.event.point;
    const std::vector<Station> starts = seed.cycle ? leaveCycle(space, *seed.cycle) : startsAt(space, seed.event);
    if (starts.empty())
        return {.failure = origin.frequency
                               ? message("no cycle could be started from the Hopf point at %1", origin.parameter)
                               : std::optional<Message>()};
    const bool mayBeFamily = origin.criticality == Criticality::Degenerate ||
                             (origin.type == BifurcationType::CycleBranchPoint && !liesInFace(origin));
    if (mayBeFamily && staysNeutral(space, starts[0]))
        return {.failure = message(
                    "the cycles at %1 form a family (not drawn)",
                    std::abs(origin.parameter) < 1e-8 * survey_.scales.box.back().width() ? 0 : origin.parameter)};

    const auto runFrom = [&](const Station& start) {
        CycleRun begun;
        if (!seed.cycle) {
            begun.points = {originAt(origin)};
            begun.points[0].stability = start.cycle.stability();
        }
        if (!seed.cycle && origin.type == BifurcationType::CycleBranchPoint)
            begun.events = {seed.event};
        return followCycles(space, std::move(begun), start, {budget_.reach, budget_.steps, known_, stop_, needless});
    };
    CycleRun ahead = runFrom(starts[0]);
    TracedCycles branch{
        std::move(ahead.points), std::move(ahead.events), {CycleEnd(), std::move(ahead.end)}, seed.doublings};
    if (starts.size() > 1 && !ahead.closed)
        branch.prepend(runFrom(starts[1]));
    else if (!seed.cycle && origin.type != BifurcationType::CycleBranchPoint)
        branch.ends[0].kind = origin.frequency ? CycleEnd::Kind::AtRest : CycleEnd::Kind::Halved;
    for (CycleEvent& event : branch.events)
        if (SpecialPoint& point = event.point;
            budget_.criticalities && survey_.scales.box.back().contains(point.parameter) && !needless.stop_requested())
            point.criticality = point.type == BifurcationType::PeriodDoubling ? criticalityOfDoubling(space, event)
                                : point.type == BifurcationType::Torus ? criticalityOfTorus(survey_, *point.cycle)
                                                                       : std::nullopt;
    return {std::move(branch)};
}

bool CycleBranches::arrivesAt(const TracedCycles& branch, const SpecialPoint& point) const {
    return std::ranges::any_of(std::array{0U, 1U}, [&](std::size_t end) {
        const SpecialPoint* arrival = branch.arrivalOf(end, known_, survey_.scales);
        return arrival != nullptr && isSamePoint(*arrival, point, survey_.scales);
    });
}

bool CycleBranches::isTaken(const Seed& seed) const {
    if (seed.cycle)
        return std::ranges::any_of(branches_, [&, wanted = pointOf(*seed.cycle)](const TracedCycles& branch) {
            return branch.holds(wanted, survey_.scales);
        });
    const SpecialPoint& point = seed.event.point;
    const auto passes = [&](const TracedCycles& branch) {
        return std::ranges::any_of(
            branch.events, [&](const CycleEvent& event) { return isSamePoint(event.point, point, survey_.scales); });
    };
    return std::ranges::any_of(branches_, [&](const TracedCycles& branch) { return arrivesAt(branch, point); }) ||
           std::ranges::count_if(branches_, passes) > 1;
}

bool CycleBranches::keepNew(TracedCycles& branch) const {
    const auto isKnown = [&](const CycleEvent& event) {
        return marksOneBranch(event.point) && std::ranges::any_of(known_, [&](const SpecialPoint& known) {
                   return isSamePoint(known, event.point, survey_.scales);
               });
    };
    if (std::erase_if(branch.events, isKnown) == 0)
        return true;
    const auto isHeld = [&](const BranchPoint& point) {
        return std::ranges::any_of(branches_,
                                   [&](const TracedCycles& other) { return other.holds(point, survey_.scales); });
    };
    std::vector<BranchPoint>& points = branch.points;
    const auto last = std::find_if_not(points.rbegin(), points.rend(), isHeld).base();
    if (last != points.end())
        branch.ends[1] = {};
    points.erase(last, points.end());
    if (const auto first = std::ranges::find_if_not(points, isHeld); first != points.begin() && points.front().cycle) {
        points.erase(points.begin(), first);
        branch.ends[0] = {};
    }
    return 2 * std::ranges::count_if(points, isHeld) < std::ssize(points);
}

std::vector<CycleBranches::Seed> CycleBranches::keep(TracedCycles branch) {
    std::vector<Seed> seeds;
    for (const CycleEvent& event : branch.events) {
        if (std::ranges::any_of(
                known_, [&](const SpecialPoint& known) { return isSamePoint(known, event.point, survey_.scales); }))
            continue;
        known_.push_back(event.point);
        if (event.point.type == BifurcationType::PeriodDoubling)
            seeds.push_back({event, std::nullopt, branch.doublings + 1, isSlight(event.point, branch.events)});
        else if (event.point.type == BifurcationType::CycleBranchPoint)
            seeds.push_back({event, std::nullopt, branch.doublings,
                             !liesInFace(event.point) && isSlight(event.point, branch.events)});
    }
    for (std::size_t end = 0; end < branch.ends.size(); ++end)
        if (const auto& beyond = branch.ends[end].beyond;
            beyond && branch.arrivalOf(end, known_, survey_.scales) == nullptr)
            seeds.push_back({.cycle = beyond, .doublings = std::max(branch.doublings - 1, 0)});
    for (const BranchPoint& point : branch.points)
        intervals_ += point.cycle ? point.cycle->loop.intervals() : 0;
    branches_.push_back(std::move(branch));
    return seeds;
}

bool CycleBranches::isAffordable(const Seed& seed) const {
    const SpecialPoint& point = seed.event.point;
    return !point.cycle || (switches_ < budget_.switches && intervals_ < 10'000 * budget_.switches &&
                            seed.doublings <= budget_.doublings && (budget_.slightOnes || !seed.isSlight));
}

void CycleBranches::followAll(std::vector<Seed> seeds, const std::function<void()>& progress) {
    constexpr std::size_t sideBySide = 4;
    for (std::size_t next = 0; next < seeds.size() && !stop_.stop_requested();) {
        std::vector<Seed> wave;
        for (; next < seeds.size() && wave.size() < sideBySide; ++next) {
            if (isTaken(seeds[next]))
                continue;
            const bool isAfforded = isAffordable(seeds[next]);
            switches_ += isAfforded && seeds[next].event.point.cycle ? 1 : 0;
            (isAfforded ? wave : putOff_).push_back(seeds[next]);
        }
        std::vector<Outcome> outcomes(wave.size());
        std::vector<std::stop_source> needless(wave.size());
        forEachInParallel(wave.size(), [&](std::size_t k) {
            if (needless[k].stop_requested())
                return;
            outcomes[k] = follow(wave[k], needless[k].get_token());
            for (std::size_t later = k + 1; later < wave.size() && !outcomes[k].branch.points.empty(); ++later)
                if (!wave[later].cycle && arrivesAt(outcomes[k].branch, wave[later].event.point))
                    needless[later].request_stop();
        });
        for (std::size_t k = 0; k < wave.size() && !stop_.stop_requested(); ++k) {
            if (isTaken(wave[k]))
                continue;
            auto [branch, failure] = needless[k].stop_requested() ? follow(wave[k], {}) : std::move(outcomes[k]);
            if (failure)
                failures_.push_back({Branch::Kind::Cycles, {originAt(wave[k].event.point)}, {std::move(*failure)}});
            else if (branch.points.empty() && wave[k].event.point.cycle)
                unstarted_.push_back(wave[k]);
            else if (!branch.points.empty() && keepNew(branch))
                std::ranges::move(keep(std::move(branch)), std::back_inserter(seeds));
        }
        if (!wave.empty())
            progress();
    }
}

void CycleBranches::addTo(Diagram& diagram) const {
    const Range span = survey_.scales.box.back();
    for (const TracedCycles& branch : branches_) {
        std::ranges::move(branch.shownIn(span, known_, survey_.scales), std::back_inserter(diagram.branches));
        diagram.canGoOn =
            diagram.canGoOn || std::ranges::count(branch.ends, CycleEnd::Kind::Spent, &CycleEnd::kind) > 0;
    }
    std::ranges::copy_if(failures_, std::back_inserter(diagram.branches),
                         [&](const Branch& failure) { return span.contains(failure.points[0].parameter); });
    for (const SpecialPoint& point : known_)
        if (point.cycle && span.contains(point.parameter))
            diagram.add(point, survey_.scales);
    const auto isLeft = [&](const Seed& seed) { return span.contains(seed.event.point.parameter) && !isTaken(seed); };
    diagram.unfollowed = static_cast<std::size_t>(std::ranges::count_if(putOff_, isLeft));
    diagram.canGoOn = diagram.canGoOn || diagram.unfollowed > 0;
    diagram.unfollowed += static_cast<std::size_t>(std::ranges::count_if(unstarted_, isLeft));
}

std::vector<CycleEvent> CycleBranches::events() const {
    std::vector<CycleEvent> all;
    for (const TracedCycles& branch : branches_)
        std::ranges::copy(branch.events, std::back_inserter(all));
    return all;
}

} // namespace phaselab
