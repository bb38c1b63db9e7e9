#pragma once

#include "core/continuation/diagram.h"

#include <functional>
#include <stop_token>

namespace phaselab {

/// A model, the parameters that vary, and where to look.
struct Sweep {
    ModelPtr model;
    ParameterValues values; ///< Without those that vary.
    std::vector<Varied> varied;
    Box box;
    double duration = 100; ///< How long orbits are followed in the search for cycles.

    [[nodiscard]] Family family() const { return {*model, values, varied, box}; }
    bool operator==(const Sweep&) const = default;
};

/// The diagram in one parameter: equilibria, then the cycles from Hopf points, then those that a search at some
/// values finds. `partial` is called as it fills in.
Diagram findBifurcations(const Sweep& sweep, const std::stop_token& stop = {},
                         const std::function<void(const Diagram&)>& partial = {});

} // namespace phaselab
