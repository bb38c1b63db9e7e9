#include "widgets/render/theme.h"

namespace phaselab {
namespace {

struct Shades {
    QRgb light;
    QRgb dark;

    [[nodiscard]] QColor in(Theme theme) const { return QColor::fromRgb(theme == Theme::Dark ? dark : light); }
};

} // namespace

QColor paperColour(Theme theme) {
    return resolve(paper, theme);
}

QColor resolve(const Colour& colour, Theme theme) {
    return QColor::fromRgb(static_cast<QRgb>(rgbOf(colour, theme)));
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
