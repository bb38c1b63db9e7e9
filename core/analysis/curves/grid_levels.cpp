#include "core/analysis/curves/grid_levels.h"

#include "core/base/mapped.h"
#include "core/numeric/bracket.h"

#include <map>

namespace phaselab {
namespace {

using GridEdge = std::pair<std::size_t, std::size_t>;

/// The chains that the pairs make, the open ones first.
std::vector<std::vector<GridEdge>> chainsOf(std::map<GridEdge, std::vector<GridEdge>> neighbours) {
    std::vector<std::vector<GridEdge>> chains;
    for (const std::size_t degree : {1, 2})
        for (const auto& [first, others] : neighbours) {
            if (others.size() != degree)
                continue;
            std::vector<GridEdge>& chain = chains.emplace_back(1, first);
            while (!neighbours[chain.back()].empty()) {
                const GridEdge last = chain.back();
                chain.push_back(neighbours[last].back());
                neighbours[last].pop_back();
                std::erase(neighbours[chain.back()], last);
            }
        }
    return chains;
}

} // namespace

GridLevels::GridLevels(std::function<double(Point)> function, const Rectangle& window, std::size_t cellsPerSide)
    : function_(std::move(function)), window_(window), side_(cellsPerSide + 1), values_(side_ * side_) {
    for (std::size_t corner = 0; corner < values_.size(); ++corner)
        values_[corner] = function_(placeOf(corner));
}

Point GridLevels::placeOf(std::size_t corner) const {
    // The grid is finer near the frame, where a rate that tends to 0 crowds the levels.
    const auto share = [&](std::size_t step) {
        const double even = std::clamp(static_cast<double>(step) / static_cast<double>(side_ - 1), 1e-3, 1 - 1e-3);
        return even * even * (3 - 2 * even);
    };
    return window_.at({share(corner % side_), share(corner / side_)});
}

State GridLevels::sortedValues() const {
    State values = values_;
    std::erase_if(values, [](double value) { return !std::isfinite(value); });
    std::ranges::sort(values);
    return values;
}

std::vector<Path> GridLevels::curvesAt(double level) const {
    std::map<GridEdge, std::vector<GridEdge>> neighbours;
    for (std::size_t first = 0; first + side_ < values_.size(); ++first) {
        if ((first + 1) % side_ == 0)
            continue;
        const std::array corners{first, first + 1, first + side_ + 1, first + side_, first};
        std::vector<GridEdge> crossed;
        for (std::size_t k = 0; k < 4; ++k)
            if (const auto [a, b] = std::minmax(corners.at(k), corners.at(k + 1));
                std::isfinite(values_[a] + values_[b]) && (values_[a] < level) != (values_[b] < level))
                crossed.emplace_back(a, b);
        for (std::size_t k = 0; k + 1 < crossed.size(); k += 2) {
            neighbours[crossed[k]].push_back(crossed[k + 1]);
            neighbours[crossed[k + 1]].push_back(crossed[k]);
        }
    }
    const auto rootOn = [&](const GridEdge& edge) {
        const auto at = [&](double share) { return (1 - share) * placeOf(edge.first) + share * placeOf(edge.second); };
        return at(rootIn(
            {0, 1}, [&](double share) { return function_(at(share)) - level; }, 1e-6));
    };
    return mapped(chainsOf(std::move(neighbours)),
                  [&](const std::vector<GridEdge>& chain) { return mapped(chain, rootOn); });
}

} // namespace phaselab
