#include "widgets/render/stencils.h"

#include "core/base/memo.h"
#include "widgets/render/math_painter.h"
#include "widgets/render/painter_surface.h"
#include "widgets/render/theme.h"

#include <QImage>
#include <QPainter>

#include <numbers>

namespace phaselab {
namespace {

/// What `draw` inks in the colour of text round the origin, within `bounds`. Blank rows and columns are left out.
Stencil stencilWithin(QRect bounds, QPoint phase, double scale, Theme theme,
                      const std::function<void(Surface&)>& draw) {
    QImage image(bounds.size(), QImage::Format_RGB32);
    image.fill(paperColour(theme));
    QPainter painter(&image);
    painter.translate((QPointF(phase) + QPointF(0.5, 0.5)) / PixelPlace::phases - bounds.topLeft());
    painter.scale(scale, scale);
    PainterSurface surface(painter, 0, theme, Strokes::Raster);
    draw(surface);
    const int blank = paperColour(theme).green();
    const int inked = resolve({Ink::Text}, theme).green();
    const auto coverageAt = [&](int column, int row) {
        const int green = qGreen(reinterpret_cast<const QRgb*>(image.constScanLine(row))[column]);
        return static_cast<std::uint8_t>(std::clamp(255 * (green - blank) / (inked - blank), 0, 255));
    };
    QRect used;
    for (int row = 0; row < image.height(); ++row)
        for (int column = 0; column < image.width(); ++column)
            if (coverageAt(column, row) > 0)
                used |= QRect(column, row, 1, 1);
    Stencil stencil{bounds.left() + used.left(), bounds.top() + used.top(), used.width()};
    for (int row = used.top(); row <= used.bottom(); ++row)
        for (int column = used.left(); column <= used.right(); ++column)
            stencil.coverage.push_back(coverageAt(column, row));
    return stencil;
}

} // namespace

PixelPlace::PixelPlace(Point position)
    : pixel(qFloor(position.x), qFloor(position.y)),
      phase(std::min(qFloor(phases * (position.x - pixel.x())), phases - 1),
            std::min(qFloor(phases * (position.y - pixel.y())), phases - 1)) {}

// The theme is part of the key because Qt sets light text on dark bolder.
std::shared_ptr<const Stencil> stencilOf(const Lettering& lettering, QPoint phase, double scale, Theme theme) {
    constexpr std::size_t mostTexts = 300;
    const Lettering plain{{}, lettering.alignment, lettering.text, {}, lettering.size, lettering.upright};
    std::tuple key(phase, plain.text, plain.alignment, plain.size, plain.upright, scale, theme);
    static Memo<decltype(key), const Stencil> known(mostTexts);
    return known.get(key, [&] {
        const double size = plain.size;
        const double width = mathWidth(plain.text, size);
        const QRectF box(-plain.alignment * width - size / 2, -1.3 * size, width + size, 1.9 * size);
        const QTransform placing = QTransform::fromScale(scale, scale).rotate(plain.upright ? 0 : -90);
        return std::make_shared<const Stencil>(stencilWithin(placing.mapRect(box).toAlignedRect(), phase, scale, theme,
                                                             [&](Surface& surface) { surface.text(plain); }));
    });
}

std::shared_ptr<SymbolStencils> SymbolStencils::of(const Kind& kind) {
    constexpr std::size_t mostKinds = 16;
    static Memo<Kind, SymbolStencils> known(mostKinds);
    return known.get(kind, [&] { return std::make_shared<SymbolStencils>(kind); });
}

const Stencil& SymbolStencils::at(QPoint phase, Point direction) {
    constexpr double step = 2 * std::numbers::pi / directions;
    const int turn = (qRound(std::atan2(direction.y, direction.x) / step) + directions) % directions;
    Slot& slot = slots_[(turn * PixelPlace::phases + phase.y()) * PixelPlace::phases + phase.x()];
    std::call_once(slot.drawn, [&] { slot.stencil = draw(phase, turn * step); });
    return slot.stencil;
}

Stencil SymbolStencils::draw(QPoint phase, double angle) const {
    const int reach = qCeil(kind_.scale * (kind_.form ? 0.65 * kind_.size : kind_.size + 1)) + 1;
    return stencilWithin(
        {-reach, -reach, 2 * reach + 1, 2 * reach + 1}, phase, kind_.scale, Theme::Light, [&](Surface& surface) {
            if (kind_.form)
                surface.arrows({{{{}, {std::cos(angle), std::sin(angle)}}}, *kind_.form, {}, kind_.size});
            else
                surface.marker({{}, Shape::Square, {}, kind_.size});
        });
}

} // namespace phaselab
