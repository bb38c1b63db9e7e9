#pragma once

#include "core/base/message.h"
#include "core/figure/panel.h"
#include "core/study/chart.h"

#include <functional>
#include <optional>

namespace phaselab {

/// Something in a panel that the pointer can take hold of.
struct Handle {
    enum class Kind { Equilibrium, Start };

    Kind kind = Kind::Start;
    std::size_t index = 0;
    Point at;

    bool operator==(const Handle&) const = default;
};

/// From the variables, followed by the time where it matters, to a point of a panel.
using Projection = std::function<Point(const State&)>;

/// How a picture shows states, and how a point of it stands for one. States are the variables, then the time.
struct Pointing {
    /// The state moved to a point, keeping what the picture does not show. Nothing if the point stands for no state.
    using Placement = std::function<std::optional<State>(State, Point)>;

    Projection project;
    State base; ///< What a new start has in the directions not shown.
    Placement place;
    Placement lift;                                        ///< If present, the other way to move a start: up and down.
    std::function<std::vector<Path>(const State&)> guides; ///< If present, lines that show where a proposed start lies.
};

/// A bifurcation, for its parameter's slider.
struct Landmark {
    std::string parameter;
    double value = 0;
    std::string_view label;
    Message name;
    Message description;
};

/// A view, composed: what to draw, and what pointing at it means.
struct Picture {
    Panel panel;
    std::vector<Handle> handles;
    std::optional<Pointing> pointing;          ///< Present if a click starts an orbit.
    bool overTime = false;                     ///< Pointing at it picks an instant.
    std::vector<std::string> parameters;       ///< The keys of those along its axes, which pointing at it sets.
    std::function<double(double)> parameterAt; ///< If present, from the horizontal axis to the first of them.
    std::vector<Landmark> landmarks;
    Path regions;                    ///< On a map, the points that bear the numbers of its regions.
    std::vector<Message> unfinished; ///< What a solver gave up. It is said beside a figure, and never in it.
    bool canGoOn = false;            ///< More effort would add to it.
};

Pointing pointingOn(const Chart& chart, const Panel& panel);

/// The simplest value within half a pixel or so of a position, so that a click on an axis lands on it.
double simplestNear(Chart::Direction direction, double position, double pointsPerUnit);

} // namespace phaselab
