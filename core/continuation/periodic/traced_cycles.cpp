#include "core/continuation/periodic/traced_cycles.h"

#include <numbers>

namespace phaselab {
namespace {

double gapBetween(const BranchPoint& a, const BranchPoint& b, const Scales& scales) {
    const double scale = std::max(scales.at(a.extent.size(), a.parameter), 2e-3 * std::abs(a.parameter));
    double gap = std::max(std::abs(a.parameter - b.parameter) / scale, 0.3 * std::abs(std::log(a.period / b.period)));
    for (std::size_t i = 0; i < a.extent.size(); ++i)
        gap = std::max(
            gap, std::max(std::abs(a.extent[i].low - b.extent[i].low), std::abs(a.extent[i].high - b.extent[i].high)) /
                     scales.at(i, std::max(a.extent[i].high, b.extent[i].high)));
    return gap;
}

std::optional<Message> whyUnfinished(const CycleEnd& end, const BranchPoint& last) {
    if (end.kind == CycleEnd::Kind::Stuck)
        return message("a branch of cycles stops at %1, where Newton's method fails", last.parameter);
    // A point with no cycle is the one that the branch was joined to.
    if (end.kind != CycleEnd::Kind::Settled && last.cycle)
        return message("a branch of cycles is given up at %1, with the period %2", last.parameter, last.period);
    return std::nullopt;
}

} // namespace

BranchPoint originAt(const SpecialPoint& point) {
    const double turns = point.type == BifurcationType::PeriodDoubling ? 2 : 1;
    return {point.parameter, point.extent, Stability::Undecided,
            point.frequency ? 2 * std::numbers::pi / *point.frequency : turns * point.period.value_or(0)};
}

void TracedCycles::prepend(CycleRun run) {
    // Read backward, each point gives the stability of the stretch before it.
    for (std::size_t k = run.points.size() - 1; k > 0; --k)
        run.points[k].stability = run.points[k - 1].stability;
    points.insert(points.begin(), run.points.rbegin(), run.points.rend() - 1);
    std::ranges::move(run.events, std::back_inserter(events));
    ends[0] = std::move(run.end);
}

bool TracedCycles::holds(const BranchPoint& wanted, const Scales& scales) const {
    const auto isBetween = [](double from, double to, double value, double leeway) {
        return Range{std::min(from, to) - leeway, std::max(from, to) + leeway}.padded(0.2).contains(value);
    };
    for (std::size_t k = 0; k + 1 < points.size(); ++k) {
        const BranchPoint& a = points[k];
        const BranchPoint& b = points[k + 1];
        bool between = isBetween(a.parameter, b.parameter, wanted.parameter, 1e-7 * std::abs(a.parameter)) &&
                       isBetween(a.period, b.period, wanted.period, 2e-3 * wanted.period);
        for (std::size_t i = 0; i < wanted.extent.size() && between; ++i) {
            const double leeway = 1e-2 * wanted.extent[i].width() + 1e-7 * scales.at(i, wanted.extent[i].high);
            // However rare a species is on one branch, another that lacks it is another.
            const auto lacks = [&](const BranchPoint& point) { return point.extent[i] == Range{0, 0}; };
            between = (lacks(a) && lacks(b)) == lacks(wanted) &&
                      isBetween(a.extent[i].low, b.extent[i].low, wanted.extent[i].low, leeway) &&
                      isBetween(a.extent[i].high, b.extent[i].high, wanted.extent[i].high, leeway);
        }
        if (between)
            return true;
    }
    return false;
}

const SpecialPoint* TracedCycles::arrivalOf(std::size_t end, std::span<const SpecialPoint> known,
                                            const Scales& scales) const {
    using enum CycleEnd::Kind;
    const auto kind = ends[end].kind;
    if (kind != AtRest && kind != Halved && kind != InFace)
        return nullptr;
    const BifurcationType type = kind == AtRest   ? BifurcationType::Hopf
                                 : kind == Halved ? BifurcationType::PeriodDoubling
                                                  : BifurcationType::CycleBranchPoint;
    const SpecialPoint* nearest = nullptr;
    double least = 0.03;
    for (const SpecialPoint& point : known)
        if (point.type == type)
            if (const double gap = gapBetween(end == 0 ? points.front() : points.back(), originAt(point), scales);
                gap < least) {
                least = gap;
                nearest = &point;
            }
    return nearest;
}

std::vector<Branch> TracedCycles::shownIn(Range span, std::span<const SpecialPoint> known, const Scales& scales) const {
    std::vector<BranchPoint> all = points;
    if (const SpecialPoint* first = arrivalOf(0, known, scales); first != nullptr && all.front().cycle) {
        all.insert(all.begin(), originAt(*first));
        all[0].stability = all[1].stability;
    }
    if (const SpecialPoint* last = arrivalOf(1, known, scales)) {
        all.push_back(originAt(*last));
        all.back().stability = all.end()[-2].stability;
    }
    const auto isShown = [&](const BranchPoint& point) { return span.contains(point.parameter); };
    std::vector<Branch> shown;
    for (auto from = std::ranges::find_if(all, isShown); from != all.end();) {
        const auto to = std::find_if_not(from, all.end(), isShown);
        Branch branch{Branch::Kind::Cycles, {from, to}};
        if (auto why = from == all.begin() ? whyUnfinished(ends[0], *from) : std::nullopt)
            branch.unfinished.push_back(std::move(*why));
        if (auto why = to == all.end() ? whyUnfinished(ends[1], all.back()) : std::nullopt)
            branch.unfinished.push_back(std::move(*why));
        shown.push_back(std::move(branch));
        from = std::find_if(to, all.end(), isShown);
    }
    return shown;
}

} // namespace phaselab
