#include "widgets/theme.h"

#include <array>

namespace phaselab {
namespace {

struct Shades {
    QRgb light;
    QRgb dark;

    [[nodiscard]] QColor in(Theme theme) const { return QColor::fromRgb(theme == Theme::Light ? light : dark); }
};

constexpr Shades paper{0xFFFFFF, 0x1B1D21};

// Okabe and Ito's colours, which colour-blind readers can tell apart.
constexpr auto seriesShades = std::to_array<Shades>({{0x0072B2, 0x56B4E9},
                                                     {0xD55E00, 0xF28E3C},
                                                     {0x009E73, 0x2FC79B},
                                                     {0xB8578D, 0xE39BC4},
                                                     {0xC98A00, 0xF0E442},
                                                     {0x3D9FD6, 0xA6D8F5}});

Shades shadesOf(const Colour& colour) {
    switch (colour.ink) {
    case Ink::Text: return {0x15171A, 0xECEEF1};
    case Ink::Muted: return {0x5F666E, 0xA3AAB3};
    case Ink::Field: return {0xBCC1C7, 0x4F555E};
    case Ink::Orbit: return {0x2A2F38, 0xDDE1E7};
    case Ink::Highlight: return {0x7A3FC4, 0xBE9BF5};
    case Ink::Warning: return {0xB3261E, 0xFF8A80};
    case Ink::Series: break;
    }
    return seriesShades[colour.series % seriesShades.size()];
}

} // namespace

QColor paperColour(Theme theme) {
    return paper.in(theme);
}

QColor resolve(const Colour& colour, Theme theme) {
    const QColor ink = shadesOf(colour).in(theme);
    const QColor ground = paperColour(theme);
    const auto mixed = [&](int from, int to) { return from + qRound(colour.strength * (to - from)); };
    return {mixed(ground.red(), ink.red()), mixed(ground.green(), ink.green()), mixed(ground.blue(), ink.blue())};
}

Theme themeOf(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128 ? Theme::Dark : Theme::Light;
}

QPalette paletteFor(Theme theme) {
    const QColor text = resolve({Ink::Text}, theme);
    QPalette palette(Shades{0xF7F8F9, 0x363A41}.in(theme), Shades{0xF1F2F4, 0x26292E}.in(theme));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, resolve({Ink::Text, 0, 0.42}, theme));
    }
    palette.setColor(QPalette::Base, paperColour(theme));
    palette.setColor(QPalette::ToolTipBase, paperColour(theme));
    palette.setColor(QPalette::AlternateBase, palette.color(QPalette::Window));
    palette.setColor(QPalette::PlaceholderText, resolve({Ink::Muted}, theme));
    palette.setColor(QPalette::Highlight, Shades{0x2F7FC1, 0x3B82C4}.in(theme));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, resolve(seriesColour(0), theme));
    return palette;
}

} // namespace phaselab
