#pragma once

#include "core/proof/exact_matrix.h"
#include "core/proof/series.h"

namespace phaselab {

/// The centre manifold of an equilibrium, as a graph over some of the variables, found one order at a time.
/// Carr, Applications of Centre Manifold Theory, chapter 1.
class CentreManifold {
public:
    /// `places` are those of the Jacobian's eigenvalues. Some lie on the imaginary axis, and none to its right.
    CentreManifold(ExactGraph& exact, const std::vector<Node>& point, const ExactMatrix& jacobian,
                   const RootPlaces& places);

    /// The variables whose offsets from the point are the letters of the series.
    [[nodiscard]] const std::vector<std::size_t>& coordinates() const { return tangent_.free; }
    /// The flow on the manifold, up to an order.
    std::vector<Series> flow(int order);
    /// If the tangent space is itself invariant: the rates on it, in those variables alone.
    std::optional<std::vector<Node>> flatFlow();

private:
    /// The rates across the manifold less its own change, which vanish where it is invariant.
    std::vector<Series> defectOf(SeriesRing& ring, const std::vector<Series>& rates, const std::vector<Series>& shape);
    void addOrder(int order);

    ExactGraph& exact_;
    std::vector<Node> point_;
    ExactMatrix jacobian_;
    NullSpace tangent_;
    std::vector<std::size_t> others_;
    std::vector<Series> shape_; ///< Of each variable.
    int known_ = 1;
};

} // namespace phaselab
