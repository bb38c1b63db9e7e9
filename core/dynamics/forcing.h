#pragma once

#include "core/model/system.h"

namespace phaselab {

/// The period of the rates and pulses, as an expression in the parameters, which is added to `graph`, a copy of the
/// model's. It holds at these values, whatever those with the `free` keys become. Throws a Refusal if there is none.
Node forcingPeriod(Graph& graph, const Model& model, const ParameterValues& values,
                   const std::vector<std::string>& free = {});

Expected<double> forcingPeriodAt(const Model& model, const ParameterValues& values);

} // namespace phaselab
