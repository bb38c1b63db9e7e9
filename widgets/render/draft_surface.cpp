#include "widgets/render/draft_surface.h"

#include <QImage>

namespace phaselab {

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
    if (lettering.patch || !isFinite(lettering.at))
        return fallback().text(lettering);
    const auto [pixel, phase] = PixelPlace(inPixels(lettering.at));
    raster_.stamp(*stencilOf(lettering, phase, scale_, theme_), pixel.x(), pixel.y(), rgb(lettering.colour));
}

void DraftSurface::arrows(const Arrows& arrows) {
    // The field's arrows grow with the view, and a resize should not need new stencils at every step.
    const double length = std::round(2 * arrows.length) / 2;
    for (const auto& [at, direction] : arrows.arrows)
        stamp({arrows.form, length, scale_}, at, direction, arrows.colour);
}

void DraftSurface::marker(const Marker& marker) {
    if (marker.shape == Shape::Square)
        stamp({std::nullopt, marker.radius, scale_}, marker.at, {1, 0}, marker.colour);
    else
        Surface::marker(marker);
}

void DraftSurface::stamp(const SymbolStencils::Kind& kind, Point at, Point direction, const Colour& colour) {
    const Point position = inPixels(at);
    if (!raster_.reaches(position, scale_ * (kind.size + 2)) || !isFinite(direction))
        return;
    if (!symbols_ || symbols_->kind() != kind)
        symbols_ = SymbolStencils::of(kind);
    const auto [pixel, phase] = PixelPlace(position);
    raster_.stamp(symbols_->at(phase, direction), pixel.x(), pixel.y(), rgb(colour));
}

} // namespace phaselab
