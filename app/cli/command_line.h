#pragma once

#include "app/cli/invocation.h"

namespace phaselab {

struct Outcome {
    ExitCode code = ExitCode::Answered;
    /// Present if the words ask for the window: the file to open in it, or nothing.
    std::optional<std::string> window;
};

/// Runs the command that the words, without the program's name, ask for.
Outcome runCommandLine(std::vector<std::string> words, Console console);

} // namespace phaselab
