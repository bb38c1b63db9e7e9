#pragma once

#include "core/expr/graph.h"

namespace phaselab {

/// A jump of the state, at the moment when a condition becomes true.
struct Event {
    struct Jump {
        std::size_t variable = 0;
        Node value{}; ///< Of the state just before.
    };

    std::optional<Node> margin; ///< The condition is that this is not negative. Without one, it is the orbit's start.
    bool strict = false;        ///< Nor zero.
    std::vector<Jump> jumps;
    bool stops = false;
    std::optional<Node> period; ///< Of a pulse, whose margin holds only the time and the parameters.
};

} // namespace phaselab
