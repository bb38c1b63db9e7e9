#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace phaselab {

/// A role, which the renderer's theme turns into a colour.
enum class Ink { Text, Muted, Field, Orbit, Highlight, Warning, Series };

struct Colour {
    Ink ink = Ink::Text;
    std::size_t series = 0;
    double strength = 1; ///< Below 1 it is mixed with the paper.

    [[nodiscard]] Colour faded(double factor) const { return {ink, series, strength * factor}; }
    bool operator==(const Colour&) const = default;
};

constexpr Colour paper{Ink::Text, 0, 0};

constexpr Colour seriesColour(std::size_t index) {
    return {Ink::Series, index};
}

/// Print is Light with the pure black of a thesis's own text.
enum class Theme { Light, Dark, Print };

/// 0xRRGGBB
enum class Rgb : std::uint32_t {};

Rgb rgbOf(const Colour& colour, Theme theme);

enum class Dash { Solid, Dashed, DashDotted, Dotted, LongDashed, DashDotDotted };

/// Lines differ in more than colour, for grey print and colour-blind readers.
inline Dash seriesDash(std::size_t index) {
    return static_cast<Dash>(index % (static_cast<std::size_t>(Dash::DashDotDotted) + 1));
}

/// The lengths of ink and gap by turns, in widths of the line. Empty for a solid one.
std::vector<double> patternOf(Dash dash);

struct Stroke {
    Colour colour;
    double width = 0.75;
    Dash dash = Dash::Solid;

    bool operator==(const Stroke&) const = default;
};

/// The corners are inside the frame.
enum class LegendPlace { Above, Below, Right, TopRight, TopLeft, BottomRight, BottomLeft, Hidden };

} // namespace phaselab
