#include "core/figure/legend.h"

#include "core/figure/drawing.h"

namespace phaselab {
namespace {

constexpr double sampleWidth = 1.9;
constexpr double keyGap = 0.45;
constexpr double entryGap = 1.05;

double keyWidthOf(const LegendEntry& entry, double em) {
    return entry.line ? (sampleWidth + keyGap) * em : entry.marker || entry.patch ? (0.8 + keyGap) * em : 0;
}

} // namespace

LegendBlock::LegendBlock(const std::vector<LegendEntry>& entries, Flow flow, Point room, double em) : em_(em) {
    double column = 0;
    for (const LegendEntry& entry : entries)
        column = std::max(column, keyWidthOf(entry, em));
    double x = 0;
    std::size_t firstInRow = 0;
    const auto closeRow = [&] {
        endRow(firstInRow, flow == Flow::CentredRows ? room.x - x + entryGap * em : 0);
        firstInRow = placed_.size();
        x = 0;
    };
    for (const LegendEntry& entry : entries) {
        const double key = flow == Flow::Column && keyWidthOf(entry, em) > 0 ? column : keyWidthOf(entry, em);
        const std::vector<MathText> lines = wrapped(entry.text, room.x - key, smallText * em);
        for (const MathText& line : lines) {
            const double width = key + estimatedWidth(line, smallText * em);
            if (x > 0 && (flow == Flow::Column || lines.size() > 1 || x + width > room.x)) {
                if (size_.y + 2 * lineHeight * em > room.y) {
                    placed_.push_back({{words("…")}, {std::min(x - em, room.x - 0.2 * em), 0}});
                    closeRow();
                    return;
                }
                closeRow();
            }
            placed_.push_back({&line == lines.data() ? entry : LegendEntry(), {x, 0}, key});
            placed_.back().entry.text = line;
            size_.x = std::max(size_.x, x + width);
            x += width + entryGap * em;
        }
    }
    if (!placed_.empty())
        closeRow();
}

void LegendBlock::endRow(std::size_t first, double spare) {
    for (Placed& one : std::span(placed_).subspan(first))
        one.at = {one.at.x + std::max(spare, 0.0) / 2, -size_.y - lineHeight * em_ / 2};
    size_.y += lineHeight * em_;
}

void LegendBlock::addTo(std::vector<Item>& items, Point corner) const {
    for (const auto& [entry, offset, keyWidth] : placed_) {
        const Point at = corner + offset;
        const Point middle = at + Point{(keyWidth - keyGap * em_) / 2, 0};
        if (entry.line)
            items.emplace_back(Polyline{{at, at + Point{sampleWidth * em_, 0}}, *entry.line});
        if (entry.marker)
            items.emplace_back(Marker{middle, entry.marker->shape, entry.marker->colour, entry.marker->radius});
        if (const double half = 0.42 * em_; entry.patch) {
            const Rectangle square{{middle.x - half, middle.x + half}, {middle.y - half, middle.y + half}};
            items.emplace_back(rectangleArea(square, *entry.patch));
            items.emplace_back(borderOf(square, {{Ink::Field}, 0.4}));
        }
        const Colour colour{keyWidth > 0 ? Ink::Text : Ink::Muted};
        items.emplace_back(Label{at, {keyWidth, 0}, {0, 0.5}, entry.text, colour, smallText});
    }
}

} // namespace phaselab
