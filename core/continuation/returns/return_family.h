#pragma once

#include "core/analysis/recurrent/periodic_orbits.h"
#include "core/continuation/arclength.h"
#include "core/continuation/diagram.h"
#include "core/continuation/variation.h"

namespace phaselab {

/// The ways in which a multiplier crosses the unit circle.
enum class CircleCrossing { One, MinusOne, Pair };

/// It changes sign at such a crossing, and where two real multipliers have the product 1.
double testOf(CircleCrossing crossing, const std::vector<Complex>& multipliers);

/// The multiplier that is nearest to such a crossing. Nothing for a pair unless a complex one lies on the circle.
std::optional<Complex> criticalMultiplier(CircleCrossing crossing, const std::vector<Complex>& multipliers);

/// A map or a forced model with one or two parameters free. It may throw a Refusal.
struct ReturnFamily {
    ReturnFamily(const Variation& variation, std::stop_token token);

    [[nodiscard]] OrbitFinder finderAt(const State& parameters, Quality quality = Quality::Final) const;
    /// The curve of points that return after so many periods; with two parameters, of those at a crossing.
    [[nodiscard]] Arclength curveOf(std::size_t periods, std::optional<CircleCrossing> crossing = {}) const;
    [[nodiscard]] std::vector<Complex> multipliersAt(const State& point, std::size_t periods) const;
    /// At a crossing of −1 or of a pair.
    [[nodiscard]] std::optional<Criticality> criticalityAt(const State& point, std::size_t periods,
                                                           CircleCrossing crossing) const;

    Recurrence rule;
    SearchGround ground;
    Scales scales;
    Box limits;
    std::stop_token stop;
    mutable std::size_t steps = 0; ///< Those that its curves have taken. Past the budget they stop.
    std::size_t budget = 0;
};

} // namespace phaselab
