#pragma once

#include "core/exchange/scripts/walker.h"

namespace phaselab::script {

/// What a script asks of a solver.
struct SolverCall {
    Value function;
    Value start;
    Value times;
    Arguments extra; ///< For the function, after the time and the state.
    bool isTimeFirst = true;
    Span span;
};

/// Nothing if the name is no solver's. Throws Abandoned for an option that changes the equations.
std::optional<SolverCall> solverCallOf(Walker& walker, std::string_view name, const Arguments& arguments, Span span);

} // namespace phaselab::script
