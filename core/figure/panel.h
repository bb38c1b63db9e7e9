#pragma once

#include "core/figure/math_text.h"
#include "core/figure/style.h"
#include "core/numeric/point.h"

#include <map>
#include <optional>
#include <variant>

// What a view shows, as data for any renderer. Positions are in the axes' coordinates, which on a logarithmic axis
// are logarithms. Sizes and offsets are in points of 1/72 inch, with y upward.
namespace phaselab {

/// Already clipped to the axes. A single point is drawn as a dot.
struct Polyline {
    Path points;
    Stroke stroke;
};

/// Polygons filled as one shape.
struct Area {
    enum class Form {
        Tiled,  ///< They abut, and no seam may show between them.
        Nested, ///< One inside another is a hole.
    };

    std::vector<Path> outlines;
    Colour colour;
    Form form = Form::Tiled;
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
    Dotted,  ///< Neutral.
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
    Colour ground = paper;     ///< Of that patch: the tint that lies there.
};

/// A cloud of dots on a fine grid, with those of a column joined into runs.
struct Stipple {
    std::vector<Path> runs; ///< Each has its two ends.
    Colour colour;
    double grain = 0.5; ///< The side of a dot.
};

using Item = std::variant<Area, Polyline, Arrows, Marker, Label, Stipple>;

/// With no line, marker or patch, it is a note.
struct LegendEntry {
    MathText text;
    std::optional<Stroke> line;
    std::optional<Marker> marker;
    std::optional<Colour> patch;
};

/// A label that the pointer can move. Positions are on the canvas.
struct Movable {
    /// The key of a label that stands beside its point, or the number of one of the author's notes.
    std::variant<std::string, std::size_t> which;
    Point origin;
    Rectangle box;
};

struct Tick {
    double position = 0;
    MathText label;
};

/// A band of an axis with a scale of its own.
struct AxisLane {
    Range values;
    MathText title;
};

struct Axis {
    Range range;
    MathText title;
    bool logarithmic = false;
    std::vector<Tick> ticks;
    std::vector<AxisLane> lanes; ///< From the top down. With any, the range is from 0 to their number.

    /// The positions that a lane takes up.
    [[nodiscard]] Range spanOfLane(std::size_t lane) const {
        const auto top = static_cast<double>(lanes.size() - lane);
        return {top - 1, top};
    }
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

    std::vector<LegendEntry> legend;           ///< As the view gave it.
    std::optional<Rectangle> covered;          ///< By a legend inside the frame.
    std::map<std::string, Point> labelOffsets; ///< From its point to a moved label's middle, in ems, by its key.
    std::map<std::string, Point> namedBefore;  ///< Points that an earlier panel has labelled, by key.
    std::vector<Movable> movables;

    [[nodiscard]] Rectangle window() const { return {horizontal.range, vertical.range}; }
    /// Where the middle of a label can be.
    [[nodiscard]] Rectangle labelRoom() const {
        return {{canvas.fontSize / 2, canvas.width - canvas.fontSize / 2},
                {canvas.fontSize / 2, canvas.height - canvas.fontSize / 2}};
    }
    [[nodiscard]] Point toCanvas(Point point) const { return frame.at(window().fractionOf(point)); }
    [[nodiscard]] Point fromCanvas(Point point) const { return window().at(frame.fractionOf(point)); }
    /// Points per unit of each axis.
    [[nodiscard]] Point scale() const {
        return {frame.x.width() / horizontal.range.width(), frame.y.width() / vertical.range.width()};
    }
    /// The unit vector on the paper along a vector in the axes' coordinates.
    [[nodiscard]] Point directionOf(Point vector) const { return unit({vector.x * scale().x, vector.y * scale().y}); }
};

/// Panels on one sheet of paper.
struct Figure {
    struct Part {
        Panel panel;
        Point corner;         ///< Its lower left one.
        std::size_t view = 0; ///< Which of the study's views it belongs to.
    };

    Point size;
    std::vector<Part> parts;
};

} // namespace phaselab
