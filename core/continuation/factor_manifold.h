#pragma once

#include "core/analysis/equilibria/factor_systems.h"
#include "core/continuation/family.h"

#include <stop_token>

namespace phaselab {

/// The equilibria of a family on which one factor of each rate vanishes. Two manifolds that cross, as at a
/// transcritical point, are each smooth. A point of a manifold is the variables that are not on their axis, then the
/// parameters.
class FactorManifold {
public:
    FactorManifold(FactorSystem factors, const Scales& ofFamily);

    [[nodiscard]] const Scales& scales() const { return scales_; }
    [[nodiscard]] const Box& limits() const { return factors_.equations.box(); }
    [[nodiscard]] State inFamily(const State& point) const { return factors_.embedded(point); }
    /// The coordinates that the manifold has.
    [[nodiscard]] State restricted(const State& whole) const;
    /// Nothing if the family's point is not on this manifold.
    std::optional<State> onManifold(const State& whole);
    /// Fills the first rows.
    void linearise(const State& point, State& values, Matrix& jacobian);

    /// With one parameter, and up to three variables off their axes: a point of each branch in the scales' box. A
    /// branch meets that box's faces or, being closed, has a fold.
    [[nodiscard]] std::vector<State> seeds(const std::stop_token& stop) const;

private:
    FactorSystem factors_;
    Scales scales_;
    Evaluator<double> derivatives_;
};

/// Those on which equilibria are isolated at given parameter values.
std::vector<FactorManifold> manifoldsOf(const Family& family);

} // namespace phaselab
