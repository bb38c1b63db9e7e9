#include "core/figure/black_and_white.h"

#include "core/base/overloaded.h"

#include <array>

namespace phaselab {
namespace {

bool hasHue(const Colour& colour) {
    return colour.ink == Ink::Highlight || colour.ink == Ink::Warning || colour.ink == Ink::Series;
}

Colour blackened(const Colour& colour) {
    return hasHue(colour) ? Colour{Ink::Text, 0, colour.strength} : colour;
}

bool lookAlike(const Stroke& a, const Stroke& b) {
    return a.dash == b.dash && std::abs(a.width - b.width) < 0.65 &&
           std::abs(a.colour.strength - b.colour.strength) < 0.3;
}

/// The greys for the panels of one view.
class Greys {
public:
    void note(const Item& item) {
        if (const auto* area = std::get_if<Area>(&item);
            area != nullptr && hasHue(area->colour) && std::ranges::count(tints_, area->colour) == 0)
            tints_.push_back(area->colour);
        if (const auto* line = std::get_if<Polyline>(&item);
            line != nullptr && std::ranges::count(strokes_, line->stroke) == 0)
            strokes_.push_back(line->stroke);
    }

    void apply(Item& item) const {
        std::visit(Overloaded{[&](Area& area) { area.colour = tintFor(area.colour); },
                              [&](Polyline& line) { line.stroke = strokeFor(line.stroke); },
                              [&](Label& label) {
                                  label.colour = blackened(label.colour);
                                  label.ground = tintFor(label.ground);
                              },
                              [&](auto& other) { other.colour = blackened(other.colour); }},
                   item);
    }

private:
    [[nodiscard]] Colour tintFor(const Colour& colour) const {
        if (!hasHue(colour))
            return colour;
        const auto rank = static_cast<double>(std::ranges::find(tints_, colour) - tints_.begin());
        return {Ink::Text, 0, 0.05 + rank * std::min(0.085, 0.5 / static_cast<double>(tints_.size()))};
    }

    [[nodiscard]] Stroke strokeFor(const Stroke& stroke) const {
        constexpr std::array shades{1.0, 0.5, 0.28, 0.72};
        if (!hasHue(stroke.colour))
            return stroke;
        // Black is for the line that was black, else for the first of those that look alike.
        const auto own = std::ranges::find(strokes_, stroke);
        std::size_t rank = 0;
        bool takenByBlack = false;
        for (auto other = strokes_.begin(); other != strokes_.end(); ++other) {
            const Ink ink = other->colour.ink;
            if (!lookAlike(*other, stroke) ||
                (ink == stroke.colour.ink && other->colour.series == stroke.colour.series))
                continue;
            takenByBlack = takenByBlack || ink == Ink::Text || ink == Ink::Orbit;
            rank += hasHue(other->colour) && other < own ? 1 : 0;
        }
        rank += takenByBlack ? 1 : 0;
        return {blackened(stroke.colour).faded(shades[rank % shades.size()]), stroke.width * (rank > 0 ? 1.3 : 1),
                stroke.dash};
    }

    std::vector<Colour> tints_;
    std::vector<Stroke> strokes_;
};

} // namespace

void makeBlackAndWhite(Figure& figure) {
    std::map<std::size_t, Greys> byView;
    // The legends come first, so that their order decides.
    for (const auto items : {&Panel::margin, &Panel::items})
        for (const Figure::Part& part : figure.parts)
            for (const Item& item : part.panel.*items)
                byView[part.view].note(item);
    for (const auto items : {&Panel::margin, &Panel::items})
        for (Figure::Part& part : figure.parts)
            for (Item& item : part.panel.*items)
                byView[part.view].apply(item);
}

} // namespace phaselab
