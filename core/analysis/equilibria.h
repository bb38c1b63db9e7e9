#pragma once

#include "core/analysis/attraction.h"
#include "core/base/evidence.h"
#include "core/model/system.h"

#include <stop_token>

namespace phaselab {

struct Equilibrium {
    State state;
    IntervalBox enclosure;
    /// Proved: it exists, and is alone in its enclosure. Numerical: the rates vanish there to rounding error.
    Evidence evidence = Evidence::Numerical;
    Linearisation linear;
};

struct Equilibria {
    std::vector<Equilibrium> isolated; ///< In the order of their coordinates.
    std::vector<Continuum> continua;
    std::vector<Stretch> stretches; ///< Of the continua that are curves.
    std::vector<Box> unsettled;     ///< Parts of the box that may hold more.
    /// Of the claim that these are all. Numerical: the rest of the box is excluded, but what was found is not all
    /// proved, and a multiple zero may hide two. Undecided: some part is unsettled.
    Evidence evidence = Evidence::Undecided;
    /// It is not Proved, but the box holds no zero outside the enclosures of the isolated ones.
    bool onlyMultiplicityOpen = false;
};

/// With more, the whole box is left unsettled.
constexpr std::size_t mostVariablesForEquilibria = 500;

/// All equilibria of an autonomous system in a closed box, with no starting guess.
Equilibria findEquilibria(const System& system, const Box& box, Quality quality = Quality::Final,
                          const std::stop_token& stop = {});

Message nameOf(Evidence evidence);

} // namespace phaselab
