#pragma once

#include "core/integrate/trajectory.h"
#include "core/model/system.h"

#include <stop_token>

namespace phaselab {

/// The order of each equation.
State ordersOf(const Model& model, const ParameterValues& values);

/// The product trapezoidal rule, of order 2, with steps that follow the solution's bend. The kernel is a sum of
/// exponentials, so a step costs the same however long the past is. Li, SIAM J. Sci. Comput. 31 (2010).
Trajectory integrateFractional(const Rates& system, const State& orders, const InitialValue& start,
                               const IntegrationOptions& options, const std::stop_token& stop);

} // namespace phaselab
