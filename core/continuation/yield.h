#pragma once

#include "core/continuation/diagram.h"
#include "core/continuation/variation.h"
#include "core/numeric/point.h"

namespace phaselab {

/// What an effort takes from the variables in a unit of time, at each equilibrium that it leaves standing.
struct Yield {
    struct Curve {
        Stability stability = Stability::Stable;
        Path points; ///< The effort and the yield.
    };
    struct Maximum {
        double effort = 0;
        double yield = 0;
        State state;
        bool isAtEnd = false; ///< Of the span, or of the stable stretch.
    };

    Range span;
    std::vector<Curve> curves;
    std::optional<Maximum> maximum; ///< Over the stable equilibria.
};

/// The yield is the fall in the sum of the rates from their values with no effort.
Yield yieldAlong(const Variation& variation, const Diagram& diagram);

/// Whether raising the parameter lowers some rates and raises none, by trial at the state.
bool onlyRemoves(const Model& model, const ParameterValues& values, const Parameter& effort, const State& state);

} // namespace phaselab
