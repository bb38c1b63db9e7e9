#pragma once

#include "core/analysis/factor_systems.h"
#include "core/continuation/family.h"

#include <stop_token>

namespace phaselab {

/// The equilibria of a family on which one factor of each rate vanishes. Two sheets that cross, as at a transcritical
/// point, are each smooth. A point of a sheet is the variables that are not on their axis, then the parameters.
class FactorSheet {
public:
    explicit FactorSheet(FactorSystem factors);

    [[nodiscard]] const Box& box() const { return factors_.equations.box(); }
    [[nodiscard]] State inFamily(const State& point) const { return factors_.embedded(point); }
    /// Nothing if the family's point is not on this sheet.
    std::optional<State> onSheet(const State& whole);
    /// Fills the first rows.
    void linearise(const State& point, State& values, Matrix& jacobian);

    /// With one parameter: a point of each branch. A branch meets the box's faces or, being closed, has a fold.
    /// Folds are sought with up to three variables off their axes; with more, only cuts across the span find isolas.
    [[nodiscard]] std::vector<State> seeds(const std::stop_token& stop) const;

private:
    FactorSystem factors_;
    Evaluator<double> derivatives_;
};

/// Those on which equilibria are isolated at given parameter values.
std::vector<FactorSheet> sheetsOf(const Family& family);

} // namespace phaselab
