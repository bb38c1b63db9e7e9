#pragma once

#include "core/proof/exact_graph.h"

// Linear algebra on the numbers of an ExactGraph.
namespace phaselab {

/// Thrown when a number that matters is neither proved to be zero nor enclosed away from it.
struct UnknownSign : AlgebraFailure {};

/// −1, 0 or 1. Throws UnknownSign.
int knownSignOf(ExactGraph& exact, Node number);

/// By rows.
using ExactMatrix = std::vector<std::vector<Node>>;

ExactMatrix jacobianAt(ExactGraph& exact, const std::vector<Node>& point);
ExactMatrix product(ExactGraph& exact, const ExactMatrix& a, const ExactMatrix& b);
/// matrix + value·I
ExactMatrix shifted(ExactGraph& exact, ExactMatrix matrix, Node value);

/// The solutions of matrix·x = 0. Each basis vector is 1 in its own free column, and 0 in those of the others.
struct NullSpace {
    std::vector<std::size_t> free;
    ExactMatrix basis;
};

/// The columns that come last in `order` are left free where there is a choice. Without it, the last ones are.
NullSpace nullSpaceOf(ExactGraph& exact, ExactMatrix matrix, std::vector<std::size_t> order = {});

/// Weights w with constant + Σ wₖ·termₖ = 0, where all are vectors of one length. Nothing if there are none.
std::optional<std::vector<Node>> weightsThatCancel(ExactGraph& exact, const std::vector<Node>& constant,
                                                   const ExactMatrix& terms);

/// 1, a₁ … aₙ of λⁿ + a₁λⁿ⁻¹ + … + aₙ.
std::vector<Node> characteristicPolynomial(ExactGraph& exact, const ExactMatrix& matrix);

/// Where a polynomial's roots lie, by Routh's table.
struct RootPlaces {
    bool growing = false; ///< One has a positive real part. If not, all but the following have negative ones.
    std::size_t zeros = 0;
    std::optional<Node> squaredFrequency; ///< Of a single imaginary pair.
};

/// Nothing if several pairs may lie on the imaginary axis.
std::optional<RootPlaces> placesOfRoots(ExactGraph& exact, std::vector<Node> polynomial);

} // namespace phaselab
