#pragma once

#include "app/cli/invocation.h"

// Each throws BadInput.
namespace phaselab {

class Solver;

ExitCode equilibriaCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode simulateCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode nullclinesCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode cyclesCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode basinsCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode bifurcationsCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode mapCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode modelsCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode formulasCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode checkCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode regimesCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode transformCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode reportCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode exportCommand(const Invocation& invocation, Solver& solver, Console console);
ExitCode figureCommand(const Invocation& invocation, Solver& solver, Console console);

} // namespace phaselab
