#pragma once

#include "core/expr/graph.h"

#include <string_view>

namespace phaselab {

/// A function that every model knows.
struct Builtin {
    std::string_view name;
    std::size_t argumentCount;
    Node (*build)(Graph& graph, std::span<const Node> arguments);
    bool takesMore = false;
};

std::span<const Builtin> builtins();
const Builtin* findBuiltin(std::string_view name);

} // namespace phaselab
