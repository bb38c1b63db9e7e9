#include "core/analysis/equilibria/exclusion.h"

#include "core/analysis/equilibria/equations.h"

namespace phaselab {
namespace {

/// Boxes that cover the rest of the domain.
std::vector<IntervalBox> slabsAround(const Box& box, bool populations) {
    IntervalBox rest(box.size(), Interval(populations ? 0 : -infinity, infinity));
    std::vector<IntervalBox> slabs;
    for (std::size_t i = 0; i < box.size(); ++i) {
        const Interval whole = rest[i];
        for (const Interval side :
             {Interval(whole.low, box[i].low), Interval(std::max(box[i].high, whole.low), infinity)})
            if (side.low < side.high)
                slabs.emplace_back(rest)[i] = side;
        rest[i] = {std::max(box[i].low, whole.low), std::max(box[i].high, whole.low)};
    }
    return slabs;
}

} // namespace

bool excludesBeyond(const Rates& system, const Box& box, bool populations, const Units& units) {
    constexpr std::size_t work = 1'000'000;
    Evaluator<Interval> rates(system.tapeOf(system.rates));
    // Each side is measured along the whole real line, bent into a finite length.
    const auto bent = [&](std::size_t i, double value) { return std::atan(std::asinh(value / units.sizes[i]) / 3); };
    std::vector<IntervalBox> open = slabsAround(box, populations);
    for (std::size_t left = work / (rates.tape().steps.size() + 20 * box.size()); !open.empty() && left > 0; --left) {
        IntervalBox part = std::move(open.back());
        open.pop_back();
        if (!allContainZero(rates(part)))
            continue;
        std::size_t side = 0;
        const auto lengthOf = [&](std::size_t i) { return bent(i, part[i].high) - bent(i, part[i].low); };
        for (std::size_t i = 1; i < part.size(); ++i)
            side = lengthOf(i) > lengthOf(side) ? i : side;
        const double cut = units.sizes[side] * std::sinh(3 * std::tan(bent(side, part[side].low) + lengthOf(side) / 2));
        if (!(part[side].low < cut && cut < part[side].high))
            return false;
        open.emplace_back(part)[side].high = cut;
        open.emplace_back(std::move(part))[side].low = cut;
    }
    return open.empty();
}

} // namespace phaselab
