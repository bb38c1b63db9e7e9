#include "core/figure/thinning.h"

#include "core/figure/stipple.h"
#include "core/numeric/paths.h"

namespace phaselab {
namespace {

std::size_t pointCount(const Panel& panel) {
    std::size_t count = 0;
    for (const Item& item : panel.items)
        if (const auto* line = std::get_if<Polyline>(&item))
            count += line->points.size();
        else if (const auto* stipple = std::get_if<Stipple>(&item))
            count += 2 * stipple->runs.size();
    return count;
}

/// A fine grid that knows where ink lies. Solid ink hides any curve; a dashed one hides only its own kind.
class InkGrid {
public:
    /// `slack` is how much of a curve's edge may show and the curve still count as hidden.
    InkGrid(const Panel& panel, double slack)
        : panel_(panel), slack_(slack),
          cell_(std::max(1.5 * slack, std::sqrt(panel.canvas.width * panel.canvas.height / mostCells))),
          columns_(static_cast<std::size_t>(panel.canvas.width / cell_) + 1),
          cells_(columns_ * (static_cast<std::size_t>(panel.canvas.height / cell_) + 1)) {}

    /// The parts of the line that show, from its end backward. They are inked.
    std::vector<Path> lay(const Polyline& line) {
        // A shorter gap would save nothing, and every crossing would make one.
        constexpr double shortestGap = 4;
        const Owner owner = ownerOf(line.stroke);
        std::vector<Path> parts{{line.points.back()}};
        Path hidden;
        double hiddenLength = 0;
        const auto endHidden = [&] {
            if (hiddenLength > shortestGap)
                parts.push_back({hidden.back()});
            else
                std::ranges::copy(hidden, std::back_inserter(parts.back()));
            hidden.clear();
            hiddenLength = 0;
        };
        for (std::size_t k = line.points.size() - 1; k-- > 0;) {
            const Point from = panel_.toCanvas(line.points[k + 1]);
            const Point to = panel_.toCanvas(line.points[k]);
            const auto hides = [&](Owner cell) { return cell == solid || cell == owner; };
            if (allCells(from, to, line.stroke.width / 2 - slack_, hides)) {
                hidden.push_back(line.points[k]);
                hiddenLength += length(to - from);
                continue;
            }
            endHidden();
            parts.back().push_back(line.points[k]);
            allCells(from, to, (line.stroke.width - cell_) / 2, [&](Owner& cell) {
                cell = cell == solid ? solid : owner;
                return true;
            });
        }
        endHidden();
        std::erase_if(parts, [](const Path& part) { return part.size() < 2; });
        return parts;
    }

private:
    using Owner = std::uint8_t;
    static constexpr Owner solid = 1;
    static constexpr double mostCells = 16e6;

    Owner ownerOf(const Stroke& stroke) {
        constexpr std::size_t kinds = 254;
        if (stroke.dash == Dash::Solid)
            return solid;
        if (std::ranges::count(dashed_, stroke) == 0)
            dashed_.push_back(stroke);
        return static_cast<Owner>(2 + (std::ranges::find(dashed_, stroke) - dashed_.begin()) % kinds);
    }

    /// Whether `visit` is true of every cell within `reach` of either side of the segment.
    template <class Visit>
    bool allCells(Point from, Point to, double reach, const Visit& visit) {
        const double spacing = 0.7 * cell_;
        const int steps = static_cast<int>(length(to - from) / spacing) + 1;
        const int sides = static_cast<int>(std::ceil(std::max(reach, 0.0) / spacing));
        const Point across = sides > 0 && from != to ? reach / sides * perpendicular(unit(to - from)) : Point();
        for (int step = 0; step <= steps; ++step)
            for (int side = -sides; side <= sides; ++side) {
                const Point at = (1 / cell_) * (from + static_cast<double>(step) / steps * (to - from) + side * across);
                const auto index = static_cast<std::size_t>(std::max(at.y, 0.0)) * columns_ +
                                   static_cast<std::size_t>(std::max(at.x, 0.0));
                if (index < cells_.size() && !visit(cells_[index]))
                    return false;
            }
        return true;
    }

    const Panel& panel_;
    double slack_;
    double cell_;
    std::size_t columns_;
    std::vector<Owner> cells_;
    std::vector<Stroke> dashed_;
};

void thin(Panel& panel, double slack, double tolerance) {
    InkGrid ink(panel, slack);
    std::vector<Item> kept;
    for (auto item = panel.items.rbegin(); item != panel.items.rend(); ++item) {
        if (auto* stipple = std::get_if<Stipple>(&*item); stipple != nullptr && tolerance == slack)
            *stipple = coarsened(panel, *stipple, 1.3 * stipple->grain);
        const auto* line = std::get_if<Polyline>(&*item);
        if (line == nullptr || line->points.size() < 2) {
            kept.push_back(std::move(*item));
            continue;
        }
        for (Path& part : ink.lay(*line)) {
            std::ranges::reverse(part);
            kept.emplace_back(Polyline{simplified(part, panel.scale(), tolerance), line->stroke});
        }
    }
    std::ranges::reverse(kept);
    panel.items = std::move(kept);
}

} // namespace

std::size_t pointCount(const Figure& figure) {
    std::size_t count = 0;
    for (const Figure::Part& part : figure.parts)
        count += pointCount(part.panel);
    return count;
}

void thinForPrint(Figure& figure, std::size_t mostPoints) {
    constexpr std::size_t fewPoints = 600;
    constexpr double finestSlack = 0.1;
    constexpr int rounds = 7;
    for (int round = 0; round == 0 || (round < rounds && pointCount(figure) > mostPoints); ++round)
        for (Figure::Part& part : figure.parts)
            if (const double slack = finestSlack * std::pow(1.45, round); pointCount(part.panel) > fewPoints)
                thin(part.panel, slack, round == 0 ? 0.01 : slack);
}

} // namespace phaselab
