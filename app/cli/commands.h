#pragma once

#include "app/cli/invocation.h"

// Each throws BadInput.
namespace phaselab {

class Solver;
struct Analysis;

ExitCode analysisCommand(const Analysis& analysis, const Invocation& invocation, Solver& solver, Console console);
ExitCode simulateCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode nullclinesCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode modelsCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode transformCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode reportCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode exportCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode figureCommand(const Invocation& invocation, Solver& solver, Console console);

} // namespace phaselab
