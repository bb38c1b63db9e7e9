#pragma once

#include "core/analysis/equilibria/equilibrium.h"
#include "core/analysis/equilibria/singular_points.h"
#include "core/dynamics/flow.h"

namespace phaselab {

/// What can be found of a system's equilibria with no range to look in.
struct Census {
    std::vector<Equilibrium> isolated;
    bool exhaustive = false;       ///< It is proved that all space holds no other.
    std::vector<State> onContinua; ///< Of each curve of equilibria that was met, the point nearest the origin.
    std::vector<SingularPoint> singular;
    bool populations = false;
    Units units; ///< The natural ones, corrected by the equilibria.

    [[nodiscard]] bool holds(const State& state) const;
};

/// Rational rates are solved exactly where the budget allows. Otherwise Newton's method searches each invariant face
/// of the orthant, and a final census adds where the starts settle and what interval searches of growing boxes find.
Census takeCensus(const Flow& system, bool populations, std::span<const State> starts = {},
                  Quality quality = Quality::Final, const std::stop_token& stop = {});

/// How hard a census tries, by each of its methods.
struct CensusEffort {
    Quality search = Quality::Final;
    std::optional<Quality> algebra = search;
    bool subdivides = search == Quality::Final;
};

/// The same without the singular points, which take long orbits to judge.
Census takeCensusOfZeros(const Flow& system, bool populations, std::span<const State> starts, CensusEffort effort,
                         const std::stop_token& stop);

/// The proved equilibria that Newton's method reaches from the far ends of these orbits.
std::vector<Equilibrium> whereStartsSettle(const Flow& system, std::span<const State> starts, const Units& units,
                                           const std::stop_token& stop);

/// Whether the equations keep every variable from turning negative, and no start of the text has a negative one.
bool arePopulations(const Model& model, const System& system);

std::vector<State> startsOf(const Model& model);

} // namespace phaselab
