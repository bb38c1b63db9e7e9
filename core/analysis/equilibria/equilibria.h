#pragma once

#include "core/analysis/equilibria/attraction.h"
#include "core/analysis/equilibria/census.h"
#include "core/dynamics/flow.h"

#include <stop_token>

namespace phaselab {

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
    bool everywhere = false;          ///< It is proved that the whole domain holds no other.
    std::vector<Equilibrium> outside; ///< Those that are known beyond the box.
    std::vector<SingularPoint> singular;
    Units units; ///< The census's, but no larger than the box.
};

/// With more, the whole box is left unsettled.
constexpr std::size_t mostVariablesForEquilibria = 500;

/// All equilibria in a closed box, with no starting guess. Unless the census is exhaustive,
/// the box is subdivided, and the census adds what that has missed.
Equilibria findEquilibria(SteadyStates states, const Box& box, Quality quality = Quality::Final,
                          const std::stop_token& stop = {}, const Census& census = {});

Message nameOf(Evidence evidence);

} // namespace phaselab
