#include "core/continuation/map_regions.h"

#include <cstdint>

namespace phaselab {
namespace {

constexpr std::size_t noPart = SIZE_MAX;

/// Breadth first from the cells in the queue. `enters(from, to)` says whether a neighbour joins it.
template <class Enters>
void flood(std::vector<std::size_t>& queue, std::size_t side, const Enters& enters) {
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const std::size_t cell = queue[next];
        for (const std::size_t neighbour :
             {cell % side > 0 ? cell - 1 : cell, cell % side + 1 < side ? cell + 1 : cell,
              cell >= side ? cell - side : cell, cell + side < side * side ? cell + side : cell})
            if (neighbour != cell && enters(cell, neighbour))
                queue.push_back(neighbour);
    }
}

std::vector<bool> cellsOnCurves(std::size_t side, std::span<const Path> curves) {
    const auto count = static_cast<double>(side);
    const auto line = [&](double fraction) {
        return static_cast<std::size_t>(std::clamp(fraction * count, 0.0, count - 1));
    };
    std::vector<bool> walls(side * side);
    for (const Path& curve : curves)
        for (std::size_t k = 1; k < curve.size(); ++k) {
            const int pieces = 1 + static_cast<int>(2 * count * length(curve[k] - curve[k - 1]));
            for (int piece = 0; piece <= pieces; ++piece) {
                const Point at = curve[k - 1] + (static_cast<double>(piece) / pieces) * (curve[k] - curve[k - 1]);
                walls[line(at.y) * side + line(at.x)] = true;
            }
        }
    return walls;
}

/// The steps from each cell to the nearest that lies in another part or at the grid's edge.
std::vector<int> depthsOf(const std::vector<std::size_t>& owners, std::size_t side) {
    std::vector<int> depths(owners.size());
    std::vector<std::size_t> queue;
    for (std::size_t cell = 0; cell < owners.size(); ++cell) {
        const bool isAtEdge = cell < side || cell + side >= owners.size() || (cell + 1) % side < 2;
        if (isAtEdge ||
            std::ranges::any_of(std::array{cell - side - 1, cell - side + 1, cell + side - 1, cell + side + 1},
                                [&](std::size_t corner) { return owners[corner] != owners[cell]; })) {
            depths[cell] = 1;
            queue.push_back(cell);
        }
    }
    flood(queue, side, [&](std::size_t from, std::size_t to) {
        const bool isNew = depths[to] == 0;
        depths[to] = isNew ? depths[from] + 1 : depths[to];
        return isNew;
    });
    return depths;
}

} // namespace

GridParts partsOfGrid(std::span<const std::size_t> labels, std::size_t side, std::span<const Path> curves,
                      std::size_t mostParts) {
    constexpr std::size_t fewestCells = 4;
    GridParts grid{.owners = std::vector(labels.size(), noPart)};
    std::vector<bool> taken = cellsOnCurves(side, curves);
    for (std::size_t cell = 0; cell < labels.size(); ++cell) {
        if (taken[cell])
            continue;
        taken[cell] = true;
        std::vector cells{cell};
        flood(cells, side, [&](std::size_t from, std::size_t to) {
            const bool joins = !taken[to] && labels[to] == labels[from];
            taken[to] = taken[to] || joins;
            return joins;
        });
        if (cells.size() >= fewestCells)
            grid.parts.push_back({std::move(cells)});
    }
    std::ranges::stable_sort(grid.parts, std::greater(), [](const GridParts::Part& part) { return part.cells.size(); });
    grid.parts.resize(std::min(grid.parts.size(), mostParts));
    std::vector<std::size_t> owned;
    for (std::size_t part = 0; part < grid.parts.size(); ++part)
        for (const std::size_t cell : grid.parts[part].cells)
            grid.owners[owned.emplace_back(cell)] = part;
    const std::vector<int> depths = depthsOf(grid.owners, side);
    for (auto& [cells, depth] : grid.parts) {
        std::ranges::stable_sort(cells, std::greater(), [&](std::size_t cell) { return depths[cell]; });
        depth = depths[cells.front()];
        // Of those that are as deep, the middle one suits a strip.
        const auto asDeep = std::ranges::count(cells, depth, [&](std::size_t cell) { return depths[cell]; });
        std::iter_swap(cells.begin(), cells.begin() + asDeep / 2);
    }
    flood(owned, side, [&](std::size_t from, std::size_t to) {
        const bool isNew = grid.owners[to] == noPart;
        grid.owners[to] = isNew ? grid.owners[from] : grid.owners[to];
        return isNew;
    });
    return grid;
}

} // namespace phaselab
