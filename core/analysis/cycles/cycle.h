#pragma once

#include "core/analysis/cycles/loop.h"
#include "core/analysis/equilibria/linearisation.h"
#include "core/integrate/trajectory.h"
#include <memory>

namespace phaselab {

/// A periodic orbit. Populations are stored by their logarithms, so it may pass as near an axis as it likes.
struct Cycle {
    Loop loop;
    std::vector<Encoding> encodings;
    State units;                      ///< Of the stored variables.
    std::vector<Complex> multipliers; ///< Without the trivial 1, largest first.

    [[nodiscard]] double period() const { return std::exp(loop.logPeriod); }
    [[nodiscard]] State at(double phase) const { return decoded(loop.at(phase)); }
    [[nodiscard]] State decoded(State stored) const;
    [[nodiscard]] Box extent() const;
    [[nodiscard]] Stability stability() const;
    /// The points of the loop, closed.
    [[nodiscard]] std::vector<State> outline() const;
    /// Whether the periods and the extents agree to that fraction.
    [[nodiscard]] bool isLike(const Cycle& other, double tolerance) const;
    /// Another loop, stored in the same way.
    [[nodiscard]] Cycle with(Loop other) const { return {std::move(other), encodings, units}; }
};

using CyclePtr = std::shared_ptr<const Cycle>;

/// A place between two neighbours on a branch of cycles.
struct CycleBetween {
    CyclePtr from;
    CyclePtr to;
    double fraction = 0;

    bool operator==(const CycleBetween&) const = default;
};

} // namespace phaselab
