#pragma once

#include "core/model/system.h"
#include "core/numeric/scales.h"

namespace phaselab {

/// The sizes that a model sets for itself. They change with the user's units just as the model's solutions do, so a
/// method that measures in them gives the same answer in any.
struct Units {
    State sizes;     ///< The usual size of each variable.
    State floors;    ///< The least size at which each is known to matter.
    double rate = 1; ///< The usual rate of change, per unit of size.
    double slowRate = 1;

    /// From 0 to each size.
    [[nodiscard]] Box box() const;
    /// The box with the states in it, and then wider on each side by so many of its widths.
    [[nodiscard]] Box bounds(double padding, std::span<const State> states = {}) const;
    [[nodiscard]] Scales scales() const { return {box(), floors}; }
    /// A time in which most orbits show where they are going.
    [[nodiscard]] double settlingTime() const { return 40 / slowRate; }
    /// For variables that are not held to a relative tolerance alone.
    [[nodiscard]] double smallest() const { return std::ranges::min(floors); }
};

/// Dimensional analysis: the sizes at which the terms of each sum are most nearly equal, and the arguments of
/// functions near 1, by least squares on their logarithms. What the equations leave open, the starts settle.
Units naturalUnits(const Rates& system, std::span<const State> starts = {});

} // namespace phaselab
