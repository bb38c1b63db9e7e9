#include "core/analysis/curves/zero_curves.h"

#include "core/analysis/curves/plane_function.h"
#include "core/expr/factors.h"
#include "core/numeric/paths.h"

namespace phaselab {
namespace {

using Sample = PlaneFunction::Sample;

// As a fraction of the window: a fifth of a pixel on a large screen.
constexpr double bendTolerance = 1e-4;
constexpr int mostRefinements = 4;

// A loop smaller than a cell is looked for on a finer grid inside it.
constexpr std::size_t innerCells = 8;
constexpr int mostMagnifications = 3;
constexpr std::size_t mostMagnifiedCells = 100;

/// Traces one factor on one grid.
class GridTracer {
public:
    GridTracer(PlaneFunction& function, const Rectangle& window, const Rectangle& area, std::size_t cells)
        : function_(function), window_(window), area_(area), cells_(cells) {
        visit(0, 0, cells);
    }

    /// Joins the segments into polylines, the open ones first.
    std::vector<Path> takeCurves() {
        std::vector<Path> curves;
        for (const std::size_t degree : {1U, 2U})
            for (std::size_t vertex = 0; vertex < vertices_.size(); ++vertex)
                if (vertices_[vertex].segments.size() == degree)
                    curves.push_back(walkFrom(vertex));
        return curves;
    }

    std::vector<Rectangle> cellsRoundExtremum; ///< No curve crosses their edges, but one may lie inside.
    bool fillsRegion = false;

private:
    struct Vertex {
        Point at;
        std::vector<std::size_t> segments;
    };
    struct Segment {
        std::size_t from;
        std::size_t to;
        Path between;
    };

    [[nodiscard]] Point corner(std::size_t column, std::size_t row) const {
        const auto count = static_cast<double>(cells_);
        return area_.at({static_cast<double>(column) / count, static_cast<double>(row) / count});
    }

    void visit(std::size_t column, std::size_t row, std::size_t size) {
        const Point low = corner(column, row);
        const Point high = corner(column + size, row + size);
        const Rectangle square{{low.x, high.x}, {low.y, high.y}};
        const Interval values = function_.enclose(square);
        fillsRegion = fillsRegion || values.isZero();
        if (!values.contains(0) || values.isZero())
            return;
        if (size == 1) {
            traceCell(column, row, square);
            return;
        }
        for (const std::size_t right : {0U, 1U})
            for (const std::size_t up : {0U, 1U})
                visit(column + right * size / 2, row + up * size / 2, size / 2);
    }

    const std::vector<std::size_t>& edgeVertices(std::size_t column, std::size_t row, bool upright, const Sample& from,
                                                 const Sample& to) {
        const auto [edge, isNew] = edges_.try_emplace((row * (cells_ + 1) + column) * 2 + (upright ? 1 : 0));
        if (isNew)
            for (const Point zero : function_.zerosBetween(from, to)) {
                edge->second.push_back(vertices_.size());
                vertices_.push_back({zero});
            }
        return edge->second;
    }

    void traceCell(std::size_t column, std::size_t row, const Rectangle& cell) {
        const std::array corners{function_.sample(corner(column, row)), function_.sample(corner(column + 1, row)),
                                 function_.sample(corner(column + 1, row + 1)),
                                 function_.sample(corner(column, row + 1))};
        // The zeros on the cell's edges, anticlockwise from the first corner.
        std::vector<std::size_t> ring = edgeVertices(column, row, false, corners[0], corners[1]);
        const auto append = std::back_inserter(ring);
        std::ranges::copy(edgeVertices(column + 1, row, true, corners[1], corners[2]), append);
        std::ranges::reverse_copy(edgeVertices(column, row + 1, false, corners[3], corners[2]), append);
        std::ranges::reverse_copy(edgeVertices(column, row, true, corners[0], corners[3]), append);

        if (ring.empty() && surroundExtremum(corners))
            cellsRoundExtremum.push_back(cell);
        else if (ring.size() == 2)
            connect(ring[0], ring[1]);
        else if (ring.size() == 4)
            connectFour(ring, corners);
        else if (ring.size() > 2)
            connectAtJunction(ring);
    }

    /// Whether the gradient turns right round, with values small enough for the extremum to reach zero.
    static bool surroundExtremum(const std::array<Sample, 4>& corners) {
        const Point centre = 0.5 * (corners[0].at + corners[2].at);
        const auto changesSign = [&](double Point::*axis) {
            return std::ranges::any_of(corners, [&](const Sample& one) { return one.gradient.*axis < 0; }) &&
                   std::ranges::any_of(corners, [&](const Sample& one) { return one.gradient.*axis > 0; });
        };
        return changesSign(&Point::x) && changesSign(&Point::y) && std::ranges::any_of(corners, [&](const Sample& one) {
                   return std::abs(one.value) <= 2 * std::abs(dot(one.gradient, one.at - centre));
               });
    }

    /// Two curves cross in the cell, or pass each other; the value where the chords meet tells which.
    void connectFour(const std::vector<std::size_t>& ring, const std::array<Sample, 4>& corners) {
        const auto at = [&](std::size_t k) { return vertices_[ring[k]].at; };
        const Point normal = perpendicular(at(3) - at(1));
        const double fraction = dot(at(1) - at(0), normal) / dot(at(2) - at(0), normal);
        const Point meeting = at(0) + (fraction >= 0 && fraction <= 1 ? fraction : 0.5) * (at(2) - at(0));
        const double value = function_.sample(meeting).value;
        const double scale =
            std::abs(std::ranges::max(corners, {}, [](const Sample& one) { return std::abs(one.value); }).value);
        if (std::abs(value) <= 1e-3 * scale) {
            addSegment({ring[0], ring[2]});
            addSegment({ring[1], ring[3]});
            return;
        }
        // If the middle has the first corner's sign, the curves cut off the two stretches that do not hold that corner.
        const std::size_t shift = (value > 0) == (corners[0].value > 0) ? 0 : 1;
        connect(ring[shift], ring[shift + 1]);
        connect(ring[shift + 2], ring[(shift + 3) % 4]);
    }

    void connectAtJunction(const std::vector<std::size_t>& ring) {
        Point centre;
        for (const std::size_t vertex : ring)
            centre = centre + 1.0 / static_cast<double>(ring.size()) * vertices_[vertex].at;
        for (const std::size_t vertex : ring) {
            vertices_.push_back({centre});
            addSegment({vertex, vertices_.size() - 1});
        }
    }

    void connect(std::size_t from, std::size_t to) {
        Segment segment{from, to};
        refine(vertices_[from].at, vertices_[to].at, mostRefinements, segment.between);
        addSegment(std::move(segment));
    }

    void refine(Point from, Point to, int levels, Path& between) {
        const Point chord = window_.fractionOf(to) - window_.fractionOf(from);
        if (levels == 0 || length(chord) < 4 * bendTolerance)
            return;
        const Point middle = 0.5 * (from + to);
        const Point across{-0.4 * chord.y * window_.x.width(), 0.4 * chord.x * window_.y.width()};
        const Path zeros = function_.zerosBetween(function_.sample(middle - across), function_.sample(middle + across));
        if (zeros.size() != 1 || length(window_.fractionOf(zeros[0]) - window_.fractionOf(middle)) < bendTolerance)
            return;
        refine(from, zeros[0], levels - 1, between);
        between.push_back(zeros[0]);
        refine(zeros[0], to, levels - 1, between);
    }

    void addSegment(Segment segment) {
        vertices_[segment.from].segments.push_back(segments_.size());
        vertices_[segment.to].segments.push_back(segments_.size());
        segments_.push_back(std::move(segment));
    }

    Path walkFrom(std::size_t vertex) {
        Path path{vertices_[vertex].at};
        while (!vertices_[vertex].segments.empty()) {
            const std::size_t index = vertices_[vertex].segments.back();
            Segment& segment = segments_[index];
            std::erase(vertices_[segment.from].segments, index);
            std::erase(vertices_[segment.to].segments, index);
            if (segment.to == vertex)
                std::ranges::reverse(segment.between);
            vertex = segment.to == vertex ? segment.from : segment.to;
            std::ranges::copy(segment.between, std::back_inserter(path));
            path.push_back(vertices_[vertex].at);
        }
        return path;
    }

    PlaneFunction& function_;
    Rectangle window_;
    Rectangle area_;
    std::size_t cells_;
    std::unordered_map<std::size_t, std::vector<std::size_t>> edges_;
    std::vector<Vertex> vertices_;
    std::vector<Segment> segments_;
};

void traceFactor(PlaneFunction& function, const Rectangle& window, const Rectangle& area, std::size_t cells,
                 ZeroCurves& found) {
    std::vector<Rectangle> areas{area};
    for (int level = 0; level <= mostMagnifications; ++level) {
        std::vector<Rectangle> finer;
        for (const Rectangle& part : areas) {
            GridTracer tracer(function, window, part, level == 0 ? cells : innerCells);
            std::ranges::move(tracer.takeCurves(), std::back_inserter(found.curves));
            std::ranges::copy(tracer.cellsRoundExtremum, std::back_inserter(finer));
            found.fillsRegion = found.fillsRegion || tracer.fillsRegion;
        }
        finer.resize(std::min(finer.size(), mostMagnifiedCells));
        areas = std::move(finer);
    }
    for (const Rectangle& speck : areas)
        found.curves.push_back({speck.at({0.5, 0.5})});
}

double snappedToEnds(double value, Range range) {
    const double reach = 1e-9 * range.width();
    return std::abs(value - range.low) < reach ? range.low : std::abs(value - range.high) < reach ? range.high : value;
}

/// Breaks the curve where the function itself is undefined, though its factor vanishes.
void breakAtPoles(Path& curve, Evaluator<Interval>& function, const Rectangle& window) {
    for (Point& point : curve) {
        point = {snappedToEnds(point.x, window.x), snappedToEnds(point.y, window.y)};
        const std::array around{widened(Interval(point.x), 1e-12 * window.x.width()),
                                widened(Interval(point.y), 1e-12 * window.y.width())};
        if (!function(around).front().isBounded())
            point = {notANumber, notANumber};
    }
}

} // namespace

ZeroCurves findZeroCurves(Graph graph, Node root, const Rectangle& window, Quality quality) {
    // The odd margins keep axes, edges and diagonals off the grid's lines.
    const Rectangle area{{window.x.at(-0.0113), window.x.at(1.0171)}, {window.y.at(-0.0149), window.y.at(1.0127)}};
    const std::array box{Interval(area.x.low, area.x.high), Interval(area.y.low, area.y.high)};
    ZeroCurves traced;
    for (const Node factor : vanishingFactors(graph, root, box)) {
        PlaneFunction function(graph, factor);
        traceFactor(function, window, area, quality == Quality::Draft ? 64 : 256, traced);
    }
    ZeroCurves result{.fillsRegion = traced.fillsRegion};
    Evaluator<Interval> function(graph, {&root, 1}, 2);
    for (Path& curve : traced.curves) {
        breakAtPoles(curve, function, window);
        std::ranges::move(clipped(curve, window), std::back_inserter(result.curves));
    }
    return result;
}

} // namespace phaselab
