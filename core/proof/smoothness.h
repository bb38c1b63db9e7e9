#pragma once

#include "core/expr/graph.h"

namespace phaselab {

/// An expression that must be positive, or only not zero.
struct DomainCondition {
    Node quantity{};
    bool mayBeNegative = false;
};

/// Where these all hold, the roots are at least that regular. Each is smooth where those before it hold.
std::vector<DomainCondition> conditionsFor(Graph& graph, std::span<const Node> roots, Regularity wanted);

} // namespace phaselab
