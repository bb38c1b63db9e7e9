#include "core/views/layers/stacking.h"

#include "core/base/mapped.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace phaselab {

std::vector<std::size_t> lanesFor(const std::vector<double>& sizes) {
    constexpr std::size_t mostLanes = 3;
    std::vector<double> falling = sizes;
    std::erase_if(falling, [](double size) { return !std::isnormal(size); });
    std::ranges::sort(falling, std::greater());
    std::vector<double> tops;
    for (double ratio = 7; tops.empty() || tops.size() > mostLanes; ratio *= 2) {
        tops = {falling.empty() ? 1 : falling.front()};
        for (const double size : falling)
            if (size * ratio < tops.back())
                tops.push_back(size);
    }
    std::vector<std::ptrdiff_t> seen;
    return mapped(sizes, [&](double size) {
        const auto above = std::ranges::count_if(tops, [&](double top) { return top >= size; });
        const std::ptrdiff_t rank = std::isnormal(size) ? above : 1;
        if (std::ranges::count(seen, rank) == 0)
            seen.push_back(rank);
        return static_cast<std::size_t>(std::ranges::find(seen, rank) - seen.begin());
    });
}

} // namespace phaselab
