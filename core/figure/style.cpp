#include "core/figure/style.h"

#include <array>
#include <cmath>

namespace phaselab {
namespace {

struct Shades {
    std::uint32_t light;
    std::uint32_t dark;
    std::uint32_t print = light;

    [[nodiscard]] std::uint32_t in(Theme theme) const {
        return theme == Theme::Light ? light : theme == Theme::Dark ? dark : print;
    }
};

constexpr Shades paperShades{0xFFFFFF, 0x1B1D21};

// Okabe and Ito's colours, which colour-blind readers can tell apart.
constexpr auto seriesShades = std::to_array<Shades>({{0x0072B2, 0x56B4E9},
                                                     {0xD55E00, 0xF28E3C},
                                                     {0x009E73, 0x2FC79B},
                                                     {0xB8578D, 0xE39BC4},
                                                     {0xC98A00, 0xF0E442},
                                                     {0x3D9FD6, 0xA6D8F5}});

Shades shadesOf(const Colour& colour) {
    switch (colour.ink) {
    case Ink::Text: return {0x15171A, 0xECEEF1, 0x000000};
    case Ink::Muted: return {0x5F666E, 0xA3AAB3, 0x4D4D4D};
    case Ink::Field: return {0xBCC1C7, 0x4F555E, 0xBDBDBD};
    case Ink::Orbit: return {0x2A2F38, 0xDDE1E7, 0x1F1F1F};
    case Ink::Highlight: return {0x7A3FC4, 0xBE9BF5};
    case Ink::Warning: return {0xB3261E, 0xFF8A80};
    case Ink::Series: break;
    }
    return seriesShades[colour.series % seriesShades.size()];
}

} // namespace

Rgb rgbOf(const Colour& colour, Theme theme) {
    std::uint32_t mixed = 0;
    for (const unsigned shift : {0U, 8U, 16U}) {
        const double ground = (paperShades.in(theme) >> shift) & 0xFFU;
        const double ink = (shadesOf(colour).in(theme) >> shift) & 0xFFU;
        mixed |= static_cast<std::uint32_t>(std::lround(std::lerp(ground, ink, colour.strength))) << shift;
    }
    return static_cast<Rgb>(mixed);
}

std::vector<double> patternOf(Dash dash) {
    switch (dash) {
    case Dash::Solid: break;
    case Dash::Dashed: return {4, 2.6};
    case Dash::DashDotted: return {5.5, 1.7, 1.1, 1.7};
    case Dash::Dotted: return {1.2, 1.8};
    case Dash::LongDashed: return {7.5, 2.5};
    case Dash::DashDotDotted: return {5.5, 1.7, 1.1, 1.7, 1.1, 1.7};
    }
    return {};
}

} // namespace phaselab
