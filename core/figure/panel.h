#pragma once

#include "core/figure/math_text.h"
#include "core/numeric/point.h"

#include <variant>

// What a view shows, as data for any renderer. Positions are in the axes' coordinates, which on a logarithmic axis
// are logarithms. Sizes and offsets are in points of 1/72 inch, with y upward.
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

inline Colour seriesColour(std::size_t index) {
    return {Ink::Series, index};
}

enum class Dash { Solid, Dashed, DashDotted, Dotted, LongDashed, DashDotDotted };

/// Lines differ in more than colour, for grey print and colour-blind readers.
inline Dash seriesDash(std::size_t index) {
    return static_cast<Dash>(index % (static_cast<std::size_t>(Dash::DashDotDotted) + 1));
}

struct Stroke {
    Colour colour;
    double width = 0.75;
    Dash dash = Dash::Solid;

    bool operator==(const Stroke&) const = default;
};

/// Already clipped to the axes. A single point is drawn as a dot.
struct Polyline {
    Path points;
    Stroke stroke;
};

/// Polygons that do not overlap, filled as one shape so that no seam shows between them.
struct Area {
    std::vector<Path> outlines;
    Colour colour;
};

struct Arrows {
    enum class Form { Whole, HeadOnly, ShaftOnly };
    struct Arrow {
        Point at;        ///< Its middle.
        Point direction; ///< A unit vector on the paper.
    };

    std::vector<Arrow> arrows;
    Form form = Form::Whole;
    Colour colour;
    double length = 10;
};

enum class Shape {
    Filled,  ///< Stable.
    Hollow,  ///< Unstable.
    Half,    ///< A saddle.
    Diamond, ///< Undecided.
    Square,  ///< A start.
    Cross,
    Ring, ///< Open, round a selected marker.
};

struct Marker {
    Point at;
    Shape shape = Shape::Filled;
    Colour colour;
    double radius = 3.3;
};

struct Label {
    Point at;
    Point offset;           ///< From `at` to the anchor.
    Point anchor{0.5, 0.5}; ///< Within the text's box: (0, 0) is its lower left corner.
    MathText text;
    Colour colour;
    double scale = 1;          ///< Of the panel's font size.
    bool clearsBehind = false; ///< It stands on a patch of paper.
    bool upright = true;       ///< Else it reads upward.
};

using Item = std::variant<Area, Polyline, Arrows, Marker, Label>;

struct Tick {
    double position = 0;
    MathText label;
};

struct Axis {
    Range range;
    MathText title;
    bool logarithmic = false;
    std::vector<Tick> ticks;
};

/// The room that a panel has.
struct Canvas {
    double width = 340;
    double height = 255;
    double fontSize = 10;
    double tolerance = 0.06; ///< How far a polyline may stray from its curve.

    bool operator==(const Canvas&) const = default;
};

struct Panel {
    Canvas canvas;
    Rectangle frame; ///< Where the axes lie on the canvas.
    Axis horizontal;
    Axis vertical;
    bool showsAxes = true;
    std::vector<Item> items;  ///< From back to front.
    std::vector<Item> margin; ///< Tick labels, titles and legend. Their positions are on the canvas.

    [[nodiscard]] Rectangle window() const { return {horizontal.range, vertical.range}; }
    [[nodiscard]] Point toCanvas(Point point) const { return frame.at(window().fractionOf(point)); }
    [[nodiscard]] Point fromCanvas(Point point) const { return window().at(frame.fractionOf(point)); }
    /// Points per unit of each axis.
    [[nodiscard]] Point scale() const {
        return {frame.x.width() / horizontal.range.width(), frame.y.width() / vertical.range.width()};
    }
    /// The unit vector on the paper along a vector in the axes' coordinates.
    [[nodiscard]] Point directionOf(Point vector) const { return unit({vector.x * scale().x, vector.y * scale().y}); }
};

} // namespace phaselab
