#include "core/figure/label_placer.h"

#include <array>

namespace phaselab {
namespace {

constexpr double cellSize = 3;
constexpr float lineWeight = 1;
constexpr float solidWeight = 200;
constexpr double nearest = 6.5;

std::size_t cellOf(double position, std::size_t count) {
    return std::min<std::size_t>(std::max(static_cast<int>(position * (1 / cellSize)), 0), count - 1);
}

/// The colour of the topmost area at the point, by the even–odd rule.
Colour groundAt(const Panel& panel, Point point) {
    Colour ground = paper;
    for (const Item& item : panel.items) {
        const auto* area = std::get_if<Area>(&item);
        bool inside = false;
        for (const Path& outline : area == nullptr ? std::span<const Path>() : area->outlines)
            for (std::size_t k = 0; k < outline.size(); ++k)
                if (const Point a = outline[k], b = outline[(k + 1) % outline.size()];
                    (a.y > point.y) != (b.y > point.y))
                    inside = inside != (point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x));
        ground = inside ? area->colour : ground;
    }
    return ground;
}

Rectangle boxAt(Point at, double fontSize, const Label& label) {
    const double height = fontSize * label.scale;
    const double width = estimatedWidth(label.text, height);
    const Point size = label.upright ? Point{width, height} : Point{height, width};
    const Point corner = at + label.offset - Point{label.anchor.x * size.x, label.anchor.y * size.y};
    return {{corner.x, corner.x + size.x}, {corner.y, corner.y + size.y}};
}

Rectangle boxOf(const Panel& panel, const Label& label) {
    return boxAt(panel.toCanvas(label.at), panel.canvas.fontSize, label);
}

} // namespace

LabelPlacer::LabelPlacer(Panel& panel)
    : panel_(panel), columns_(static_cast<std::size_t>(panel.canvas.width / cellSize) + 1),
      rows_(static_cast<std::size_t>(panel.canvas.height / cellSize) + 1), ink_(columns_ * rows_) {
    for (const Item& item : panel.margin)
        if (const auto* label = std::get_if<Label>(&item))
            mark(boxAt(label->at, panel.canvas.fontSize, *label).padded(-0.1), solidWeight);
    if (panel.covered)
        mark(*panel.covered, solidWeight);
    for (const Item& item : panel.items) {
        if (const auto* line = std::get_if<Polyline>(&item))
            markLine(*line);
        if (const auto* label = std::get_if<Label>(&item))
            mark(boxOf(panel, *label), solidWeight);
        if (const auto* marker = std::get_if<Marker>(&item); marker != nullptr && marker->shape != Shape::Ring) {
            const auto [x, y] = panel.toCanvas(marker->at);
            const double reach = marker->radius / 2;
            mark({{x - reach, x + reach}, {y - reach, y + reach}}, solidWeight);
            // Starts bear no names, and there may be thousands.
            if (marker->radius >= 2)
                rivals_.push_back({x, y});
        }
    }
}

template <class Visit>
void LabelPlacer::forCells(const Rectangle& area, const Visit& visit) const {
    for (std::size_t row = cellOf(area.y.low, rows_); row <= cellOf(area.y.high, rows_); ++row)
        for (std::size_t column = cellOf(area.x.low, columns_); column <= cellOf(area.x.high, columns_); ++column)
            visit(row * columns_ + column);
}

void LabelPlacer::mark(const Rectangle& area, float weight) {
    forCells(area, [&](std::size_t cell) { ink_[cell] = std::max(ink_[cell], weight); });
}

void LabelPlacer::markLine(const Polyline& line) {
    const auto weight = static_cast<float>(lineWeight * line.stroke.colour.strength);
    const Point first = line.points.front();
    const Point start = panel_.toCanvas(first);
    const Point scale = panel_.scale();
    Point from = start;
    for (const Point point : line.points) {
        const Point to = start + Point{(point.x - first.x) * scale.x, (point.y - first.y) * scale.y};
        const int pieces =
            static_cast<int>(std::max(std::abs(to.x - from.x), std::abs(to.y - from.y)) * (0.75 / cellSize)) + 1;
        const Point piece = pieces == 1 ? to - from : 1.0 / pieces * (to - from);
        for (int done = 0; done < pieces; ++done) {
            from = from + piece;
            float& cell = ink_[cellOf(from.y, rows_) * columns_ + cellOf(from.x, columns_)];
            cell = std::max(cell, weight);
        }
        from = to;
    }
}

double LabelPlacer::costOf(const Rectangle& area) const {
    // The corner between the two rows of tick labels is free too, and the origin's name often fits nowhere else.
    constexpr double costOfCorner = 3;
    const Rectangle corner{{0, panel_.frame.x.low + 1}, {0, panel_.frame.y.low + 1}};
    const bool inCorner = panel_.showsAxes && area.x.high < corner.x.high + 2 && area.y.high < corner.y.high;
    const Rectangle frame = inCorner ? Rectangle{{0, corner.x.high + 4}, {0, corner.y.high + 2}} : panel_.frame;
    const double outside = std::max(frame.x.low + 1 - area.x.low, 0.0) + std::max(area.x.high + 1 - frame.x.high, 0.0) +
                           std::max(frame.y.low + 1 - area.y.low, 0.0) + std::max(area.y.high + 1 - frame.y.high, 0.0);
    double cost = outside > 0 ? solidWeight * (1 + outside) : inCorner ? costOfCorner : 0;
    forCells(area, [&](std::size_t cell) { cost += ink_[cell]; });
    return cost;
}

std::optional<std::array<Point, 2>> LabelPlacer::leaderOf(const Label& label) const {
    const Point from = panel_.toCanvas(label.at);
    const Rectangle box = boxOf(panel_, label);
    const Point to = box.nearestTo(from);
    const auto isAsNear = [&](Point rival) {
        return length(rival - from) > 0.5 && length(box.nearestTo(rival) - rival) < length(to - from) + 1;
    };
    if (length(to - from) <= 5 || (length(to - from) <= 1.5 * nearest && std::ranges::none_of(rivals_, isAsNear)))
        return std::nullopt;
    return std::array{from + 3.5 * unit(to - from), to};
}

double LabelPlacer::costOfLeader(const std::array<Point, 2>& leader) const {
    constexpr double costOfAny = 6;
    constexpr int samples = 24;
    const Point from = leader[0];
    const Point to = leader[1];
    double cost = costOfAny;
    for (int k = 0; k <= samples; ++k) {
        const Point at = from + static_cast<double>(k) / samples * (to - from);
        const auto covers = [&](const Rectangle& box) { return box.contains(at); };
        const auto touches = [&](const auto& other) { return distanceToSegment(at, other[0], other[1]) < 1; };
        if (std::ranges::any_of(labels_, covers) || std::ranges::any_of(leaders_, touches))
            return solidWeight;
    }
    // One that passes over another marker, or is too short to be seen, does not tell which point is meant.
    for (const Point rival : rivals_)
        cost += length(rival - from) > 4 && distanceToSegment(rival, from, to) < 3 ? 40 : 0;
    return cost + (length(to - from) < nearest ? 40 : 0);
}

double LabelPlacer::choosePlace(Label& label) const {
    constexpr std::array<Point, 8> sides{{{1, 1}, {-1, 1}, {1, -1}, {-1, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    // Each later choice must be clearly better, so that a label does not flit about during a drag.
    constexpr double reluctance = 0.25;
    Label trial = label;
    double least = std::numeric_limits<double>::infinity();
    double handicap = 0;
    for (const double distance : {nearest, 1.4 * nearest, 2 * nearest, 4 * nearest, 7 * nearest})
        for (const Point side : sides) {
            handicap += reluctance;
            trial.offset = distance * unit(side);
            trial.anchor = {(1 - side.x) / 2, (1 - side.y) / 2};
            double cost = 2 * costOf(boxOf(panel_, trial)) + handicap + distance / 6;
            if (const auto leader = cost < least ? leaderOf(trial) : std::nullopt)
                cost += costOfLeader(*leader);
            if (cost < least) {
                least = cost;
                label = trial;
            }
        }
    return least;
}

void LabelPlacer::put(Label label) {
    const Rectangle box = boxOf(panel_, label);
    // A label has a patch only to hide a curve. The field just makes way.
    label.clearsBehind =
        label.clearsBehind && costOf(box.padded(-0.05)) > 0 && panel_.frame.contains(box.at({0.5, 0.5}));
    if (label.clearsBehind)
        label.ground = groundAt(panel_, panel_.fromCanvas(box.at({0.5, 0.5})));
    for (Item& item : panel_.items)
        if (auto* arrows = std::get_if<Arrows>(&item); arrows != nullptr && arrows->colour.ink == Ink::Field)
            std::erase_if(arrows->arrows, [&](const Arrows::Arrow& arrow) {
                const Point at = panel_.toCanvas(arrow.at);
                return length(at - box.nearestTo(at)) < arrows->length / 2;
            });
    mark(box, solidWeight);
    labels_.push_back(box);
    panel_.items.emplace_back(std::move(label));
}

void LabelPlacer::add(Point at, MathText text, Colour colour, double scale, Need need) {
    // Labels that read the same, as two folds' do, are told apart by their order.
    std::string key = plainText(text);
    const auto isTaken = [&](const Movable& other) { return other.which == decltype(other.which)(key); };
    for (int repeat = 2; std::ranges::any_of(panel_.movables, isTaken); ++repeat)
        key = plainText(text) + ' ' + std::to_string(repeat);
    add(key, {at, {}, {0.5, 0.5}, std::move(text), colour, scale}, need);
}

void LabelPlacer::add(const std::string& key, Label label, Need need) {
    constexpr double smallFrame = 15;
    const Point from = panel_.toCanvas(label.at);
    if (const auto before = panel_.namedBefore.find(key);
        before != panel_.namedBefore.end() && length(panel_.toCanvas(before->second) - from) < 0.5)
        return;
    label.clearsBehind = true;
    if (panel_.frame.x.width() < smallFrame * panel_.canvas.fontSize)
        label.scale = std::min(label.scale, 0.9);
    if (const auto moved = panel_.labelOffsets.find(key); moved != panel_.labelOffsets.end())
        label.offset = panel_.labelRoom().nearestTo(from + panel_.canvas.fontSize * moved->second) - from;
    else if (choosePlace(label) >= solidWeight && need == Need::IfClear)
        return;
    const Rectangle box = boxOf(panel_, label);
    panel_.movables.push_back({key, from, box});
    const auto leader = leaderOf(label);
    put(std::move(label));
    if (!leader)
        return;
    const auto& [begin, end] = leaders_.emplace_back(*leader);
    panel_.items.emplace_back(Polyline{{panel_.fromCanvas(begin), panel_.fromCanvas(end)}, {{Ink::Muted}, 0.5}});
    for (int done = 0; done <= static_cast<int>(length(end - begin)); ++done) {
        const auto [x, y] = begin + done * unit(end - begin);
        mark({{x, x}, {y, y}}, solidWeight);
    }
}

void LabelPlacer::addNote(Point at, MathText text, std::size_t number) {
    Label label{at, {}, {0.5, 0.5}, std::move(text), {}, 0.9, true};
    const Rectangle box = boxOf(panel_, label);
    const auto kept = [](Range side, Range own, double middle) {
        return own.width() < side.width() ? std::clamp(middle, side.low + own.width() / 2, side.high - own.width() / 2)
                                          : side.middle();
    };
    const Point middle = panel_.frame.nearestTo(panel_.toCanvas(at));
    label.at = panel_.fromCanvas({kept(panel_.frame.x, box.x, middle.x), kept(panel_.frame.y, box.y, middle.y)});
    panel_.movables.push_back({number, panel_.toCanvas(label.at), boxOf(panel_, label)});
    put(std::move(label));
}

void LabelPlacer::addOver(Point at, MathText text, Colour colour, bool clearsBehind) {
    Label label{at, {}, {0.5, 0.5}, std::move(text), colour, 0.78, clearsBehind};
    // One that an edge of the frame would cut is nudged in, by up to an em.
    const Range box = boxOf(panel_, label).x;
    const double overhang =
        std::max(panel_.frame.x.low + 2 - box.low, 0.0) - std::max(box.high + 2 - panel_.frame.x.high, 0.0);
    label.offset.x = std::clamp(overhang, -panel_.canvas.fontSize, panel_.canvas.fontSize);
    if (costOf(boxOf(panel_, label)) < solidWeight)
        put(std::move(label));
}

} // namespace phaselab
