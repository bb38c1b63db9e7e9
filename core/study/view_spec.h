#pragma once

#include "core/study/figure_spec.h"

namespace phaselab {

/// The key of a variable. If the model has no such variable, the view takes one by position.
struct VariableChoice {
    std::string key;
    bool operator==(const VariableChoice&) const = default;
};

/// The key of a parameter. If the model has no such parameter, the view takes one by position.
struct ParameterChoice {
    std::string key;
    bool operator==(const ParameterChoice&) const = default;
};

/// Expressions in the model's names, separated by semicolons or commas. S(E*) is a coordinate of an equilibrium.
struct Formulas {
    std::string text;
    bool operator==(const Formulas&) const = default;
};

/// Two variables against each other, or a single one against time.
struct PlaneView {
    VariableChoice horizontal;
    VariableChoice vertical;
    bool field = true;
    bool nullclines = true;
    bool orbits = true;
    bool equilibria = true;
    bool backward = true;
    bool names = true;
    bool crossings = false;
    bool eigenvectors = false;
    bool cycles = true;
    bool separatrices = false;
    bool basins = false;
    bool signs = false;
    bool equalScales = false;
    bool logHorizontal = false;
    bool logVertical = false;
    Formulas levels; ///< "V" gives a family of level curves, "V = 2" one curve.
    Formulas slice;  ///< Such as "z = z(E*)", for variables that the plane does not show.

    bool operator==(const PlaneView&) const = default;
};

struct TimeView {
    Formulas series; ///< The variables, if empty.
    Formulas levels;
    bool allStarts = false;
    bool logVertical = false;
    bool stacked = false; ///< Series of unlike sizes get scales of their own.
    bool peaks = false;

    bool operator==(const TimeView&) const = default;
};

/// The graph of a single variable's rate, over its phase line; of a map, its cobweb.
struct RateView {
    bool operator==(const RateView&) const = default;
};

/// Three variables in a box that can be turned.
struct SpaceView {
    VariableChoice first;
    VariableChoice second;
    VariableChoice third;
    double azimuth = -55; ///< In degrees.
    double elevation = 24;
    double level = 0.3; ///< The height at which a click starts an orbit, as a fraction of the box.
    bool shadows = true;
    bool equilibria = true;
    bool cycles = true;
    bool transient = true;
    bool fitted = false; ///< The box holds the orbits of the text, and not the whole range.

    bool operator==(const SpaceView&) const = default;
};

struct TraceView {
    bool operator==(const TraceView&) const = default;
};

struct EigenvalueView {
    bool operator==(const EigenvalueView&) const = default;
};

struct GraphView {
    VariableChoice along;
    Formulas functions; ///< The model's functions and named quantities, if empty.

    bool operator==(const GraphView&) const = default;
};

// The next three show the study's Comparison.
struct SchemesView {
    VariableChoice horizontal;
    VariableChoice vertical;
    bool equalScales = false;

    bool operator==(const SchemesView&) const = default;
};

struct DriftView {
    Formulas quantity; ///< The distance from the reference orbit, if empty.

    bool operator==(const DriftView&) const = default;
};

struct OrderView {
    bool operator==(const OrderView&) const = default;
};

/// Equilibria and cycles against a parameter, over its slider's span.
struct DiagramView {
    ParameterChoice parameter;
    VariableChoice vertical;
    bool period = false;    ///< In place of the variable's extent.
    bool threshold = false; ///< R₀ stands in place of the parameter.
    bool branches = true;
    bool attractors = false; ///< The orbit diagram: the returns of long orbits.
    bool exponent = false;   ///< The largest Lyapunov exponent, in place of all the rest.

    bool operator==(const DiagramView&) const = default;
};

/// The plane of two parameters.
struct TwoParameterView {
    ParameterChoice horizontal;
    ParameterChoice vertical;
    bool selectedOnly = false; ///< The regions tell of the selected equilibrium, not of all that is stable.
    bool numbered = false;     ///< The regions bear numbers.
    bool threshold = false;    ///< With the level curves of R₀.
    bool periods = false;      ///< The regions tell the period of an orbit, or chaos. A map's always do.

    bool operator==(const TwoParameterView&) const = default;
};

/// The variables as boxes, and the flows between them as arrows.
struct CompartmentsView {
    bool operator==(const CompartmentsView&) const = default;
};

/// Bars for each parameter: its elasticity, unless a measure over spans is chosen.
struct SensitivityView {
    Formulas of;    ///< R0 or an equilibrium, if empty.
    Formulas spans; ///< Such as "beta = 0.2:0.9; gamma". If empty, each parameter varies by a quarter either way.
    bool ranks = false;
    bool variances = false;

    bool operator==(const SensitivityView&) const = default;
};

/// Long orbits where they cross a surface, or once in each period of the forcing.
struct SectionView {
    VariableChoice horizontal;
    VariableChoice vertical;
    Formulas where;       ///< Such as "y = 0". If empty, a flow is cut at the maxima of a variable.
    bool returns = false; ///< Each value of the vertical variable against the one before.

    bool operator==(const SectionView&) const = default;
};

/// A variable against its own value one delay before.
struct LagView {
    VariableChoice vertical;

    bool operator==(const LagView&) const = default;
};

/// Many runs of a random model: by default, bands of quantiles against time.
struct EnsembleView {
    VariableChoice vertical;
    bool distribution = false; ///< The histogram at the end.
    bool extinction = false;   ///< The share of runs that have died out, against time.

    bool operator==(const EnsembleView&) const = default;
};

/// Each column of the data with the model's curve, and the band of a fit.
struct FitView {
    bool residuals = false;
    bool logVertical = false;

    bool operator==(const FitView&) const = default;
};

/// An optimal control against time: by default, the controls themselves.
struct ControlView {
    bool states = false; ///< With the controls and without them.
    bool adjoints = false;
    Formulas series; ///< Of the states. The variables, if empty.

    bool operator==(const ControlView&) const = default;
};

/// What a harvest takes at equilibrium, against its effort.
struct YieldView {
    ParameterChoice effort;

    bool operator==(const YieldView&) const = default;
};

using ViewKind = std::variant<PlaneView, TimeView, RateView, SpaceView, TraceView, EigenvalueView, GraphView,
                              SchemesView, DriftView, OrderView, DiagramView, TwoParameterView, CompartmentsView,
                              SensitivityView, SectionView, LagView, EnsembleView, FitView, ControlView, YieldView>;

struct ViewSpec {
    ViewKind kind;
    std::optional<Rectangle> zoom; ///< In the axes' coordinates. Without it the view fits itself.
    Markup markup;
    FigureSpec figure;

    bool operator==(const ViewSpec&) const = default;
};

} // namespace phaselab
