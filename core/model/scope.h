#pragma once

#include "core/expr/graph.h"
#include "core/language/syntax.h"
#include "core/model/law.h"

namespace phaselab {

/// What a name stands for.
struct Symbol {
    enum class Kind { Variable, Parameter, Quantity, Function };

    Kind kind = Kind::Quantity;
    std::string spelling;
    Node node{}; ///< A function's body takes its arguments as the inputs from Scope::firstArgument on.
    std::vector<std::string> arguments;
    bool isInnerPart = false; ///< It holds a delay or a noise, so it has a value only within the equations.
};

/// The names of a model, and the graph that they point into.
struct Scope {
    Graph graph;
    std::map<std::string, Symbol> symbols; ///< By key.
    std::size_t timeInput = 0;
    std::size_t firstExtra = 0; ///< After the parameters come the lagged values, or else dt and the noises.
    std::size_t firstArgument = 0;
    std::optional<std::vector<Lag>> lags; ///< Those met so far, while the equations are built.
    std::size_t operationsBuilt = 0;

    [[nodiscard]] const Symbol* find(const std::string& key) const;
    [[nodiscard]] bool knows(const std::string& key) const;
    [[nodiscard]] bool isFunction(const std::string& key) const;
    /// Whether the expression changes along an orbit.
    [[nodiscard]] bool varies(Node node) const;

    [[nodiscard]] bool holdsExtraInput(Node node) const;
    /// Adds the expression to the graph. Its names must be known, and what they define already built.
    Node build(const syntax::Expression& expression, std::span<const syntax::Name> arguments = {});
};

} // namespace phaselab
