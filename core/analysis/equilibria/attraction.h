#pragma once

#include "core/analysis/equilibria/continuum.h"
#include "core/analysis/equilibria/linearisation.h"

namespace phaselab {

/// A part of a curve of equilibria along which nearby orbits behave alike.
struct Stretch {
    Stability across = Stability::Undecided; ///< Stable where the curve attracts.
    std::vector<State> points;
};

/// Whether a set of equilibria of that dimension attracts at one of its points, by the eigenvalues across it.
Stability stabilityAcross(Equations& rates, const State& point, std::size_t dimension);

/// The curve, cut where its attraction changes.
std::vector<Stretch> stretchesOf(Equations& rates, const std::vector<State>& curve);

} // namespace phaselab
