#include "core/views/layers/sign_layer.h"

#include "core/figure/drawing.h"
#include "core/views/layers/legends.h"

#include <utility>

namespace phaselab {
namespace {

/// A zone is numbered by its falling rates: 1 for the horizontal one, 2 for the vertical.
constexpr std::size_t zoneCount = 4;

// The strengths differ too, so that the zones can be told apart in grey.
constexpr std::array<Colour, zoneCount> tints{
    {{Ink::Series, 2, 0.08}, {Ink::Series, 4, 0.17}, {Ink::Series, 5, 0.2}, {Ink::Series, 3, 0.26}}};

struct Corner {
    Point at;
    Point rates;

    [[nodiscard]] std::size_t zone() const {
        return !isFinite(rates) ? zoneCount : (rates.x < 0 ? 1 : 0) + (rates.y < 0 ? 2 : 0);
    }
};

/// The part of a polygon where one rate, taken as linear along the edges, is falling or is not (Sutherland–Hodgman).
std::vector<Corner> partWhere(const std::vector<Corner>& polygon, double Point::*rate, bool falling) {
    std::vector<Corner> part;
    for (std::size_t k = 0; k < polygon.size(); ++k) {
        const Corner& from = polygon[k];
        const Corner& to = polygon[(k + 1) % polygon.size()];
        if ((from.rates.*rate < 0) == falling)
            part.push_back(from);
        if ((from.rates.*rate < 0) != (to.rates.*rate < 0)) {
            const double fraction = from.rates.*rate / (from.rates.*rate - to.rates.*rate);
            part.push_back({from.at + fraction * (to.at - from.at), from.rates + fraction * (to.rates - from.rates)});
        }
    }
    return part;
}

using Zones = std::array<std::vector<Path>, zoneCount>;

void splitCell(const std::vector<Corner>& cell, Zones& zones) {
    if (std::ranges::any_of(cell, [](const Corner& corner) { return corner.zone() == zoneCount; }))
        return;
    for (std::size_t zone = 0; zone < zoneCount; ++zone) {
        Path outline = mapped(partWhere(partWhere(cell, &Point::x, zone % 2 == 1), &Point::y, zone >= 2), &Corner::at);
        if (outline.size() > 2)
            zones[zone].push_back(std::move(outline));
    }
}

} // namespace

void addSignZones(Panel& panel, ChartField& field) {
    constexpr std::size_t cells = 120;
    const auto rowAt = [&](std::size_t row) {
        std::vector<Corner> corners;
        for (std::size_t column = 0; column <= cells; ++column) {
            const Point at = panel.window().at({static_cast<double>(column) / cells, static_cast<double>(row) / cells});
            corners.push_back({at, field.rates(at)});
        }
        return corners;
    };
    Zones zones;
    std::vector<Corner> above = rowAt(0);
    for (std::size_t row = 1; row <= cells; ++row) {
        const std::vector<Corner> below = std::exchange(above, rowAt(row));
        for (std::size_t first = 0; first < cells;) {
            // A run of cells that lie wholly in one zone makes one rectangle.
            const std::size_t zone = below[first].zone();
            std::size_t end = first;
            while (end <= cells && below[end].zone() == zone && above[end].zone() == zone)
                ++end;
            if (end < first + 2)
                splitCell({below[first], below[first + 1], above[first + 1], above[first]}, zones);
            else if (zone < zoneCount)
                zones[zone].push_back({below[first].at, below[end - 1].at, above[end - 1].at, above[first].at});
            first = std::max(end, first + 2) - 1;
        }
    }
    for (std::size_t zone = 0; zone < zoneCount; ++zone)
        panel.items.emplace_back(Area{std::move(zones[zone]), tints[zone]});
}

std::vector<LegendEntry> signLegend(const Model& model, const Chart& chart) {
    const bool overTime = chart.horizontal.input == model.dimension();
    std::vector<LegendEntry> legend;
    for (std::size_t zone = 0; zone < zoneCount; zone += overTime ? 2 : 1) {
        const MathText across = inputName(model, chart.horizontal.input) + words(zone % 2 == 1 ? "↓ " : "↑ ");
        const MathText up = inputName(model, chart.vertical.input) + words(zone >= 2 ? "↓" : "↑");
        legend.push_back({.text = overTime ? up : across + up, .patch = tints[zone]});
    }
    return legend;
}

} // namespace phaselab
