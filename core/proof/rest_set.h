#pragma once

#include "core/algebra/writer.h"
#include "core/proof/sign_reader.h"

#include <functional>

namespace phaselab {

/// Where the search for a set takes place.
struct SearchDomain {
    std::function<bool(Node)> isNonZero;                  ///< Throughout.
    std::function<bool(std::size_t, Node)> excludesValue; ///< Of a variable.
    std::optional<Box> range;                             ///< If it is bounded.
};

enum class Sought {
    Zeros,  ///< The points at which the pieces all vanish.
    Orbits, ///< Those whose orbits stay in that set, as in LaSalle's principle. The rates must be smooth.
};

/// Enclosures that hold all such points but `known`, if they are finitely many. The equations are factored, and solved
/// for one variable after another. Throws an AlgebraFailure.
std::optional<std::vector<IntervalBox>> otherPointsOf(ExactGraph& exact, const Pieces& pieces, Sought sought,
                                                      const std::vector<Node>& known, const SearchDomain& domain);

/// "x = x*" for x − x*.
Term equationOf(Writer& writer, const Polynomial& zero);

/// For each piece, the product of its factors that may vanish.
std::vector<Polynomial> zeroSetOf(ExactGraph& exact, const Pieces& pieces, const SearchDomain& domain);

} // namespace phaselab
