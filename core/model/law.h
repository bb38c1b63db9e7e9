#pragma once

#include "core/model/event.h"

#include <variant>

namespace phaselab {

/// x' = f(x): the rates alone give the motion.
struct Autonomous {};

/// x' = f(x, t)
struct Forced {};

/// Rates, with or without t, between jumps of the state.
struct Hybrid {
    std::vector<Event> events;
    bool usesTime = false;
};

/// x(n+1) = next(x(n)). The model's rates are the increments, next − x.
struct Iterated {
    std::vector<Node> next;
    std::string index;
    bool usesTime = false;
};

/// The kind of a model. core/dynamics says what can be asked of each, and does not compile until it has.
using Law = std::variant<Autonomous, Forced, Hybrid, Iterated>;

} // namespace phaselab
