#pragma once

#include "core/figure/panel.h"
#include "core/study/chart.h"

#include <optional>

namespace phaselab {

/// Something in a panel that the pointer can take hold of.
struct Handle {
    enum class Kind { Equilibrium, Start };

    Kind kind = Kind::Start;
    std::size_t index = 0;
    Point at;

    bool operator==(const Handle&) const = default;
};

/// A view, composed: what to draw, and what pointing at it means.
struct Picture {
    Panel panel;
    std::vector<Handle> handles;
    std::optional<Chart> chart; ///< Present if a click starts an orbit.
};

} // namespace phaselab
