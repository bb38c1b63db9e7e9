#pragma once

#include "core/proof/exact_graph.h"

namespace phaselab {

/// A plane field in two of the graph's variables, round an equilibrium at which it is analytic.
struct PlaneField {
    std::array<std::size_t, 2> variables{0, 1};
    std::array<Node, 2> rates{};
};

enum class CentreReason { Hamiltonian, IntegratingFactor, Reversible };

/// Why orbits that go round the point must close.
std::optional<CentreReason> whyOrbitsClose(ExactGraph& exact, const PlaneField& field, const std::vector<Node>& point);

/// Whether a first integral has a strict extremum at the point. Those tried are the hints, and sums of squares of the
/// variables or of Volterra's terms.
bool hasDefiniteIntegral(ExactGraph& exact, const std::vector<Node>& point, std::vector<Node> hints);

} // namespace phaselab
