#pragma once

#include "core/expr/graph.h"

namespace phaselab {

/// For each node of the graph, whether it uses an input from `first` to `last`. One pass serves any number of
/// expressions.
std::vector<bool> nodesUsing(const Graph& graph, std::size_t first, std::size_t last);

/// Of a square Jacobian, column by column: the diagonal, and the entries that can differ from 0.
struct SparseJacobian {
    struct Place {
        std::size_t column = 0;
        std::size_t row = 0;

        auto operator<=>(const Place&) const = default;
    };

    std::vector<Place> places;
    std::vector<Node> entries;
};

/// Columns that share no row are differentiated at once (Curtis, Powell and Reid).
SparseJacobian sparseJacobian(Graph& graph, std::span<const Node> roots);

} // namespace phaselab
