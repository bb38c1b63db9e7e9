#pragma once

#include "core/analysis/equilibria/continuum.h"
#include "core/analysis/equilibria/interval_newton.h"

#include <functional>
#include <stop_token>

namespace phaselab {

struct RootSet {
    std::vector<Root> roots;
    std::vector<Continuum> continua;
    std::vector<IntervalBox> unsettled; ///< Where the search ran out of work.
    bool enclosed = true;               ///< It is proved that every zero lies in the enclosure of a root.
    bool complete = true;               ///< It is proved that the box holds the roots and no other zero.
};

/// All zeros in the equations' box, by interval subdivision. `work` is the budget in units of Equations::cost,
/// and is reduced by what was spent. A continuum is followed only from a zero that `counts`.
RootSet findRoots(Equations& equations, std::size_t& work, const std::stop_token& stop,
                  const std::function<bool(const State&)>& counts = {});

} // namespace phaselab
