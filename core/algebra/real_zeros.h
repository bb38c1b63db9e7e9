#pragma once

#include "core/expr/graph.h"

#include <stop_token>

namespace phaselab {

struct RealZeros {
    /// Each holds one zero, to rounding error. A coordinate that is 0 is exactly so, and any other has a sure sign.
    std::vector<IntervalBox> isolated;
    bool complete = false; ///< There is no other real zero.
};

/// The real zeros of rational functions of the graph's first inputs, one for each. Elimination leaves a polynomial in
/// one unknown for each family of conjugate zeros, and Arb encloses its roots. Common factors are cancelled, so an
/// expression may be undefined at such a zero. Nothing is found unless all the coefficients are rational.
RealZeros realZerosOf(const Graph& graph, std::span<const Node> roots, std::size_t work, const std::stop_token& stop);

} // namespace phaselab
