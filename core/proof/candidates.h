#pragma once

#include "core/analysis/equilibria/equilibria.h"
#include "core/dynamics/flow.h"

// The texts of standard claims that are worth trying. None is known to be true.
namespace phaselab {

/// Σ cᵢ (xᵢ − xᵢ* − xᵢ* ln(xᵢ/xᵢ*)), with weights that cancel or balance the interactions at the equilibrium.
std::optional<std::string> volterraFunction(const Model& model, const ParameterValues& values, const State& equilibrium,
                                            const std::stop_token& stop = {});

/// The quadratic form, rounded, that falls along the orbits of a stable linearisation.
std::optional<std::string> quadraticFunction(const Model& model, const Equilibrium& equilibrium, const Box& box);

/// In the plane: a small triangle on the axes round the point, which the flow seems to enter.
std::optional<std::string> trappingTriangle(const Model& model, const Flow& system, const State& point);

/// The same with a rectangle, as ranges.
std::optional<std::string> trappingRectangle(const Model& model, const Flow& system, const State& point,
                                             const Box& box);

} // namespace phaselab
