#pragma once

#include "core/analysis/equilibria/equations.h"

namespace phaselab {

/// Zeros that are not isolated: a curve, or a sheet of higher dimension.
struct Continuum {
    std::size_t dimension = 1;
    std::vector<State> points; ///< The curve as a polyline, or one point of the sheet.
};

/// The continuum through a zero, if one reaches at least `reach` from it, in units of the box's widths.
/// A curve is followed to its ends or to the box's edges.
std::optional<Continuum> continuumThrough(Equations& equations, const State& zero, double reach);

/// The distance from a point to a polyline, in units of the box's widths.
double distanceToCurve(const Box& box, const State& point, const std::vector<State>& curve);

} // namespace phaselab
