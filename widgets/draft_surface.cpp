#include "widgets/draft_surface.h"

#include "widgets/math_painter.h"
#include "widgets/theme.h"

#include <QImage>
#include <QPainter>

#include <mutex>

namespace phaselab {
namespace {

constexpr int phases = 4;

/// All that decides which pixels a text covers.
struct Setting {
    MathText text;
    double alignment;
    double size;
    bool upright;
    double scale;
    Theme theme;  ///< Qt sets light text on dark bolder.
    QPoint phase; ///< Where it stands within its pixel, in quarters.

    bool operator==(const Setting&) const = default;
};

Stencil stencilOf(const Setting& setting) {
    const auto& [text, alignment, size, upright, scale, theme, phase] = setting;
    const double width = mathWidth(text, size);
    const QRectF box(-alignment * width - size / 2, -1.3 * size, width + size, 1.9 * size);
    const QRect bounds = QTransform::fromScale(scale, scale).rotate(upright ? 0 : -90).mapRect(box).toAlignedRect();
    QImage image(bounds.size(), QImage::Format_RGB32);
    image.fill(paperColour(theme));
    QPainter painter(&image);
    painter.translate((QPointF(phase) + QPointF(0.5, 0.5)) / phases - bounds.topLeft());
    painter.scale(scale, scale);
    PainterSurface(painter, 0, theme, Strokes::Raster).text({{}, alignment, text, {}, size, upright});
    const int blank = paperColour(theme).green();
    const int inked = resolve({Ink::Text}, theme).green();
    Stencil stencil{bounds.left(), bounds.top(), bounds.width()};
    for (int row = 0; row < image.height(); ++row)
        for (int column = 0; column < image.width(); ++column)
            stencil.coverage.push_back(static_cast<std::uint8_t>(
                std::clamp(255 * (qGreen(image.pixel(column, row)) - blank) / (inked - blank), 0, 255)));
    return stencil;
}

/// Most labels stay as they are from one frame to the next, and setting one takes as long as a hundred arrows.
std::shared_ptr<const Stencil> cachedStencil(const Setting& setting) {
    constexpr std::size_t mostStencils = 300;
    using Entry = std::pair<Setting, std::shared_ptr<const Stencil>>;
    static std::mutex mutex;
    static std::vector<Entry> known;
    {
        const std::scoped_lock lock(mutex);
        if (const auto found = std::ranges::find(known, setting, &Entry::first); found != known.end())
            return found->second;
    }
    auto stencil = std::make_shared<const Stencil>(stencilOf(setting));
    const std::scoped_lock lock(mutex);
    if (known.size() == mostStencils)
        known.clear();
    return known.emplace_back(setting, std::move(stencil)).second;
}

} // namespace

DraftSurface::DraftSurface(QImage& image, double scale, double height, Theme theme, PainterSurface& fallback)
    : raster_({reinterpret_cast<QRgb*>(image.bits()), static_cast<std::size_t>(image.sizeInBytes()) / sizeof(QRgb)},
              image.width()),
      scale_(scale), height_(height), theme_(theme), fallback_(fallback) {}

const Path& DraftSurface::inPixels(const Path& path) {
    pixels_.resize(path.size());
    std::ranges::transform(path, pixels_.begin(), [this](Point point) { return inPixels(point); });
    return pixels_;
}

Rgb DraftSurface::rgb(const Colour& colour) {
    if (!lastColour_ || lastColour_->first != colour)
        lastColour_.emplace(colour, rgbOf(colour, theme_));
    return lastColour_->second;
}

void DraftSurface::lines(std::span<const Path> paths, const Stroke& stroke) {
    const std::vector<double> pattern = patternOf(stroke.dash);
    for (const Path& path : paths) {
        if (pattern.empty())
            raster_.stroke(inPixels(path), scale_ * stroke.width, rgb(stroke.colour));
        else
            raster_.strokeDashed(inPixels(path), scale_ * stroke.width, pattern, rgb(stroke.colour));
    }
}

void DraftSurface::polygons(std::span<const Path> outlines, const Paint& paint) {
    for (const Path& outline : outlines) {
        const Path& corners = inPixels(outline);
        if (paint.fill)
            raster_.fill(corners, rgb(*paint.fill));
        if (paint.rim)
            raster_.rim(corners, scale_ * paint.rim->width, rgb(paint.rim->colour));
    }
}

void DraftSurface::text(const Lettering& lettering) {
    const auto& [at, alignment, words, colour, size, upright, ground] = lettering;
    if (ground || !isFinite(at))
        return fallback().text(lettering);
    const auto [x, y] = inPixels(at);
    const QPoint pixel(qFloor(x), qFloor(y));
    const QPoint phase(qFloor(phases * (x - pixel.x())), qFloor(phases * (y - pixel.y())));
    raster_.stamp(*cachedStencil({words, alignment, size, upright, scale_, theme_, phase}), pixel.x(), pixel.y(),
                  rgb(colour));
}

} // namespace phaselab
