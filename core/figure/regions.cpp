#include "core/figure/regions.h"

#include "core/numeric/paths.h"

namespace phaselab {
namespace {

/// Walks round the cells of some regions, with them on its left.
class Tracer {
public:
    /// Of the regions from `first` to before `end`.
    Tracer(const RegionGrid& grid, std::size_t first, std::size_t end)
        : grid_(grid), first_(first), end_(end), side_(static_cast<int>(grid.side)), passed_(grid.cells.size()) {}

    /// In cells from the lower left corner.
    std::vector<Path> outlines() && {
        std::vector<Path> loops;
        for (int y = 0; y < side_; ++y)
            for (int x = 0; x < side_; ++x)
                if (holds({x, y}) && !holds({x, y - 1}) && !passed_[indexOf({x, y})])
                    loops.push_back(loopFrom({x, y}));
        return loops;
    }

private:
    struct Cell {
        int x, y;

        Cell operator+(Cell step) const { return {x + step.x, y + step.y}; }
        [[nodiscard]] Cell turnedRight() const { return {y, -x}; }
        [[nodiscard]] Cell turnedLeft() const { return {-y, x}; }
        [[nodiscard]] Point point() const { return {static_cast<double>(x), static_cast<double>(y)}; }
        bool operator==(const Cell&) const = default;
    };

    [[nodiscard]] bool exists(Cell cell) const {
        return cell.x >= 0 && cell.y >= 0 && cell.x < side_ && cell.y < side_;
    }
    [[nodiscard]] std::size_t indexOf(Cell cell) const { return cell.y * grid_.side + cell.x; }
    [[nodiscard]] bool holds(Cell cell) const {
        return exists(cell) && grid_.cells[indexOf(cell)] >= first_ && grid_.cells[indexOf(cell)] < end_;
    }

    /// Through the middles of the edges that it passes, and along the window's own edges exactly.
    Path loopFrom(Cell start) {
        constexpr Cell east{1, 0};
        Path loop;
        Cell cell = start;
        Cell heading = east;
        do {
            const Cell outward = heading.turnedRight();
            const Point middle = cell.point() + Point{0.5, 0.5} + 0.5 * outward.point();
            if (exists(cell + outward))
                loop.push_back(middle);
            else
                loop.insert(loop.end(), {middle - 0.5 * heading.point(), middle + 0.5 * heading.point()});
            if (heading == east)
                passed_[indexOf(cell)] = true;
            if (!holds(cell + heading)) {
                heading = heading.turnedLeft();
            } else if (holds(cell + heading + outward)) {
                cell = cell + heading + outward;
                heading = outward;
            } else {
                cell = cell + heading;
            }
        } while (cell != start || heading != east);
        return loop;
    }

    const RegionGrid& grid_;
    std::size_t first_;
    std::size_t end_;
    int side_;
    std::vector<bool> passed_;
};

/// Each point moves toward its neighbours by half a cell at most, which the grid cannot resolve anyway.
Path smoothed(const Path& loop, double side) {
    constexpr int rounds = 12;
    constexpr double leeway = 0.45;
    Path moved = loop;
    for (int round = 0; round < rounds; ++round) {
        const Path before = moved;
        for (std::size_t k = 0; k < loop.size(); ++k) {
            const auto [x, y] = loop[k];
            const Point mean =
                (1.0 / 3) * (before[(k + loop.size() - 1) % loop.size()] + before[k] + before[(k + 1) % loop.size()]);
            if (std::min(x, y) > 0 && std::max(x, y) < side)
                moved[k] = {std::clamp(mean.x, x - leeway, x + leeway), std::clamp(mean.y, y - leeway, y + leeway)};
        }
    }
    return moved;
}

} // namespace

std::vector<Path> RegionGrid::centres(std::size_t count) const {
    std::vector<Path> byRegion(count);
    for (std::size_t k = 0; k < cells.size(); ++k)
        if (cells[k] < count)
            byRegion[cells[k]].push_back(window.at(cellCentre(k, side)));
    return byRegion;
}

void addRegions(Panel& panel, const RegionGrid& grid, const std::vector<Colour>& colours) {
    constexpr std::size_t fewestToSmooth = 12;
    const auto side = static_cast<double>(grid.side);
    // Each area lies under all the later ones too, so that no paper shows between neighbours.
    for (std::size_t region = 0; region < colours.size(); ++region) {
        if (std::ranges::find(grid.cells, region) == grid.cells.end())
            continue;
        Area area{{}, colours[region], Area::Form::Nested};
        for (Path& loop : Tracer(grid, region, colours.size()).outlines()) {
            loop = loop.size() < fewestToSmooth ? loop : smoothed(loop, side);
            for (Point& point : loop)
                point = panel.window().nearestTo(grid.window.at((1 / side) * point));
            area.outlines.push_back(simplified(loop, panel.scale(), 2 * panel.canvas.tolerance));
        }
        panel.items.emplace_back(std::move(area));
    }
}

} // namespace phaselab
