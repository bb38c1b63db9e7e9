#pragma once

#include "app/cli/invocation.h"

// Each is in the source file of its name, and throws BadInput.
namespace phaselab {

ExitCode equilibriaCommand(const Invocation& invocation, Console console);
ExitCode simulateCommand(const Invocation& invocation, Console console);
ExitCode nullclinesCommand(const Invocation& invocation, Console console);
ExitCode modelsCommand(const Invocation& invocation, Console console);
ExitCode figureCommand(const Invocation& invocation, Console console);

} // namespace phaselab
