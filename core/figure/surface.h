#pragma once

#include "core/figure/panel.h"

#include <stop_token>

namespace phaselab {

constexpr double axisWidth = 0.6;
constexpr double tickLength = 3;

/// How a closed shape is inked.
struct Paint {
    std::optional<Colour> fill;
    std::optional<Stroke> rim;
};

/// A line of text in its place.
struct Lettering {
    Point at;         ///< On its baseline.
    double alignment; ///< The fraction of its width that comes before that point.
    const MathText& text;
    Colour colour;
    double size;
    bool upright;
    std::optional<Colour> patch; ///< Behind it.
};

/// The text's box is one em high, with the baseline this far up.
constexpr double descent = 0.19;

/// The few things that a renderer must be able to draw. Positions are in points, with y upward.
class Surface {
public:
    virtual ~Surface() = default;

    virtual void lines(std::span<const Path> paths, const Stroke& stroke) = 0;
    virtual void polygons(std::span<const Path> outlines, const Paint& paint) = 0;
    virtual void area(const Area& area) = 0;
    virtual void disc(Point centre, double radius, const Paint& paint) = 0;
    virtual void text(const Lettering& lettering) = 0;

    /// These two are made of the shapes above, unless a surface has a quicker way.
    virtual void arrows(const Arrows& arrows);
    virtual void marker(const Marker& marker);
};

/// Breaks a panel down into what a surface can draw, so that every output has the same geometry.
class PanelDrawer {
public:
    /// `corner` is where the canvas's lower left corner goes.
    PanelDrawer(Surface& surface, const Panel& panel, Point corner = {})
        : surface_(surface), panel_(panel), corner_(corner) {}

    void drawAxes();
    /// The items and the margin, or as many as are drawn before `stop` fires.
    void drawContent(const std::stop_token& stop = {});
    /// Further items in the axes' coordinates.
    void draw(const std::vector<Item>& items, const std::stop_token& stop = {});

private:
    [[nodiscard]] Point placed(Point point) const { return corner_ + (inMargin_ ? point : panel_.toCanvas(point)); }
    [[nodiscard]] Path placed(Path path) const;
    void draw(const Area& area);
    void draw(const Polyline& line);
    void draw(const Stipple& stipple);
    void draw(Arrows arrows);
    void draw(Marker marker);
    void draw(const Label& label);

    Surface& surface_;
    const Panel& panel_;
    Point corner_;
    bool inMargin_ = false;
};

void drawFigure(Surface& surface, const Figure& figure);

} // namespace phaselab
