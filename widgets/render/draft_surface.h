#pragma once

#include "widgets/render/painter_surface.h"
#include "widgets/render/stencils.h"

class QImage;

namespace phaselab {

/// Draws a moving picture straight into an image's pixels, and leaves to Qt only what is rare or large.
class DraftSurface final : public Surface {
public:
    /// `fallback` must paint on the same image, which has `scale` pixels to the point and is `height` points high.
    DraftSurface(QImage& image, double scale, double height, Theme theme, PainterSurface& fallback);

    void lines(std::span<const Path> paths, const Stroke& stroke) override;
    void polygons(std::span<const Path> outlines, const Paint& paint) override;
    void area(const Area& area) override { fallback().area(area); }
    void disc(Point centre, double radius, const Paint& paint) override { fallback().disc(centre, radius, paint); }
    void text(const Lettering& lettering) override;
    void arrows(const Arrows& arrows) override;
    void marker(const Marker& marker) override;

private:
    PainterSurface& fallback() {
        raster_.flush();
        return fallback_;
    }
    [[nodiscard]] Point inPixels(Point point) const { return scale_ * Point{point.x, height_ - point.y}; }
    const Path& inPixels(const Path& path);
    Rgb rgb(const Colour& colour);
    void stamp(const SymbolStencils::Kind& kind, Point at, Point direction, const Colour& colour);

    Raster raster_;
    double scale_;
    double height_;
    Theme theme_;
    PainterSurface& fallback_;
    Path pixels_;
    std::shared_ptr<SymbolStencils> symbols_; ///< Of the last one stamped.
    std::optional<std::pair<Colour, Rgb>> lastColour_;
};

} // namespace phaselab
