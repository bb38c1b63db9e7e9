#include "core/figure/panel_grid.h"
#include "core/base/mapped.h"
#include "core/base/message.h"
#include <functional>

namespace phaselab {
namespace {

/// The margins on both sides of each column or row.
struct Band {
    double before = 0;
    double after = 0;
};

/// Where each band begins and ends, when all have frames of one size.
std::vector<Range> share(const std::vector<Band>& bands, double length, double gap) {
    double frame = length - gap * static_cast<double>(bands.size() - 1);
    for (const Band& band : bands)
        frame -= band.before + band.after;
    frame = std::max(frame / static_cast<double>(bands.size()), 10.0);
    std::vector<Range> ranges;
    for (const Band& band : bands) {
        const double low = ranges.empty() ? 0 : ranges.back().high + gap;
        ranges.push_back({low, low + band.before + frame + band.after});
    }
    return ranges;
}

bool haveOneKey(const LegendEntry& a, const LegendEntry& b) {
    return a.line == b.line && a.patch == b.patch && a.marker.has_value() == b.marker.has_value();
}

} // namespace

std::vector<GridCell> arrangePanels(const std::vector<std::vector<PanelOutline>>& panels, const Rectangle& room,
                                    std::size_t columns, bool fillsRows, double fontSize) {
    std::vector<Band> across(columns);
    std::vector<Band> down((panels.size() + columns - 1) / columns);
    const auto lastColumnOf = [&](std::size_t k) {
        return fillsRows && k + 1 == panels.size() ? columns - 1 : k % columns;
    };
    std::vector<GridCell> cells(panels.size());
    // A legend's rows depend on its panel's width, and that on the margins, which only ever grow.
    for (int round = 0;; ++round) {
        const std::vector<Range> xs = share(across, room.x.width(), fillsRows ? 0.8 * fontSize : 0);
        const std::vector<Range> ys = share(down, room.y.width(), 0.4 * fontSize);
        for (std::size_t k = 0; k < panels.size(); ++k) {
            const Range x{xs[k % columns].low, xs[lastColumnOf(k)].high};
            const Range y = ys[k / columns];
            cells[k] = {{x.width(), y.width(), fontSize},
                        {room.x.low + x.low, room.y.high - y.high},
                        {across[k % columns].before, across[lastColumnOf(k)].after, down[k / columns].after,
                         down[k / columns].before}};
        }
        if (round == 2)
            return cells;
        for (std::size_t k = 0; k < panels.size(); ++k)
            for (const auto& [plan, dressing] : panels[k]) {
                const auto [left, right, bottom, top] = marginsOf(layOut(cells[k].canvas, plan, dressing));
                const auto widen = [](double& margin, double needed) { margin = std::max(margin, needed); };
                widen(across[k % columns].before, left);
                widen(across[lastColumnOf(k)].after, right);
                widen(down[k / columns].before, top);
                widen(down[k / columns].after, bottom);
            }
    }
}

std::optional<std::vector<LegendEntry>> commonLegend(const std::vector<std::vector<LegendEntry>>& legends) {
    std::vector<LegendEntry> all;
    for (const std::vector<LegendEntry>& legend : legends)
        for (const LegendEntry& entry : legend) {
            const auto isSame = [&](const LegendEntry& other) {
                return other.text == entry.text && haveOneKey(other, entry);
            };
            const auto holds = [&](const auto& list) { return std::ranges::any_of(list, isSame); };
            if (entry.text.runs.empty() || holds(all))
                continue;
            const auto clashes = [&](const LegendEntry& other) {
                return haveOneKey(other, entry) || other.text == entry.text;
            };
            const bool isNote = haveOneKey(entry, {});
            if ((isNote || std::ranges::any_of(all, clashes)) && !std::ranges::all_of(legends, holds))
                return std::nullopt;
            all.push_back(entry);
        }
    return all;
}

std::vector<LegendEntry> letteredLegend(const std::vector<std::vector<LegendEntry>>& legends) {
    const auto isSame = [](const LegendEntry& a, const LegendEntry& b) { return a.text == b.text && haveOneKey(a, b); };
    std::vector<LegendEntry> distinct;
    for (const std::vector<LegendEntry>& legend : legends)
        for (const LegendEntry& entry : legend)
            if (!entry.text.runs.empty() && std::ranges::none_of(distinct, std::bind_front(isSame, entry)))
                distinct.push_back(entry);
    return mapped(distinct, [&](const LegendEntry& entry) {
        const auto clashes = [&](const LegendEntry& other) {
            return haveOneKey(other, entry) != (other.text == entry.text);
        };
        std::vector<std::string> letters;
        for (std::size_t panel = 0; panel < legends.size(); ++panel)
            if (std::ranges::any_of(legends[panel], std::bind_front(isSame, entry)))
                letters.push_back(letterOfPanel(panel));
        LegendEntry shown = entry;
        if (letters.size() < legends.size() && (haveOneKey(entry, {}) || std::ranges::any_of(distinct, clashes)))
            shown.text = words(joined(letters) + ' ') + entry.text;
        return shown;
    });
}

std::string letterOfPanel(std::size_t panel) {
    return {'(', static_cast<char>('a' + panel), ')'};
}

} // namespace phaselab
