#pragma once

#include "core/model/event.h"

#include "core/language/syntax.h"
#include <map>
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

/// A variable as it was some time ago.
struct Lag {
    std::size_t variable = 0;
    Node delay{};
    Span span;
};

/// x' = f(x, x(t − τ), …). The model's rates are f with the present in place of the past, whose zeros are at rest.
struct Delayed {
    std::vector<Node> rates; ///< The lagged values are the scope's extra inputs.
    std::vector<Lag> lags;
    std::map<std::size_t, Node> history; ///< Of the text's first start, by variable.
    bool usesTime = false;
};

/// D^α x = rates, in Caputo's sense.
struct Fractional {
    std::vector<Node> orders;
    bool usesTime = false;
};

/// dx = rates dt + Σ noise dW, in Itô's sense.
struct Diffusion {
    std::vector<std::vector<Node>> noises; ///< For each, its factor in every equation.
    std::vector<bool> isDifferential;      ///< Whether an equation is written for dx, and not for dx/dt.
    bool usesTime = false;
};

/// The transitions happen one by one, at random times.
struct Jumps {};

/// The kind of a model. core/dynamics says what can be asked of each, and does not compile until it has.
using Law = std::variant<Autonomous, Forced, Hybrid, Iterated, Delayed, Fractional, Diffusion, Jumps>;

} // namespace phaselab
