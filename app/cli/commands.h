#pragma once

#include "app/cli/invocation.h"

// Each throws BadInput.
namespace phaselab {

ExitCode equilibriaCommand(const Invocation& invocation, Console console);
ExitCode simulateCommand(const Invocation& invocation, Console console);
ExitCode nullclinesCommand(const Invocation& invocation, Console console);
ExitCode cyclesCommand(const Invocation& invocation, Console console);
ExitCode basinsCommand(const Invocation& invocation, Console console);
ExitCode bifurcationsCommand(const Invocation& invocation, Console console);
ExitCode mapCommand(const Invocation& invocation, Console console);
ExitCode modelsCommand(const Invocation& invocation, Console console);
ExitCode formulasCommand(const Invocation& invocation, Console console);
ExitCode checkCommand(const Invocation& invocation, Console console);
ExitCode regimesCommand(const Invocation& invocation, Console console);
ExitCode transformCommand(const Invocation& invocation, Console console);
ExitCode reportCommand(const Invocation& invocation, Console console);
ExitCode exportCommand(const Invocation& invocation, Console console);
ExitCode figureCommand(const Invocation& invocation, Console console);

} // namespace phaselab
