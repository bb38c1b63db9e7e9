#pragma once

#include "core/base/message.h"

#include <array>
#include <optional>

namespace phaselab {

enum class Method { Auto, Dopri5, Stiff, Euler, ImplicitEuler, Heun, Midpoint, CrankNicolson, Rk4 };

struct MethodName {
    Method method;
    std::string_view name;
};

constexpr auto methodNames = std::to_array<MethodName>({
    {Method::Auto, "auto"},
    {Method::Dopri5, "dopri5"},
    {Method::Stiff, "stiff"},
    {Method::Euler, "euler"},
    {Method::ImplicitEuler, "implicit-euler"},
    {Method::Heun, "heun"},
    {Method::Midpoint, "midpoint"},
    {Method::CrankNicolson, "crank-nicolson"},
    {Method::Rk4, "rk4"},
});

constexpr bool hasFixedStep(Method method) {
    return method >= Method::Euler;
}

constexpr std::string_view nameOf(Method method) {
    return methodNames[static_cast<std::size_t>(method)].name;
}

constexpr std::optional<Method> methodNamed(std::string_view name) {
    for (const MethodName& known : methodNames)
        if (known.name == name)
            return known.method;
    return std::nullopt;
}

inline Message titleOf(Method method) {
    switch (method) {
    case Method::Auto: return message("automatic");
    case Method::Dopri5: return message("Dormand–Prince");
    case Method::Stiff: return message("backward differentiation");
    case Method::Euler: return message("Euler");
    case Method::ImplicitEuler: return message("implicit Euler");
    case Method::Heun: return message("Heun");
    case Method::Midpoint: return message("midpoint");
    case Method::CrankNicolson: return message("Crank–Nicolson");
    case Method::Rk4: return message("Runge–Kutta 4");
    }
    return {};
}

/// As a refusal lists them.
inline std::string allMethodNames() {
    std::string names;
    for (const MethodName& known : methodNames)
        names.append(names.empty() ? "" : ", ").append(known.name);
    return names;
}

} // namespace phaselab
