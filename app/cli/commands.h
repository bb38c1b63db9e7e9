#pragma once

#include "app/cli/command_line.h"
#include "app/cli/invocation.h"
#include "core/study/solver.h"

namespace phaselab {

struct Analysis;

struct Command {
    std::string name;
    std::string purpose;
    std::string example;         ///< Of what follows its name. A command without one takes no file.
    std::vector<Option> options; ///< Beside those that all take.
    /// It may throw a Refusal of the file, or BadInput.
    std::function<ExitCode(const Invocation&, Solver&, Console)> run;
};

Command commandOf(const Analysis& analysis);
Command simulateCommand();
Command sectionCommand();
Command nullclinesCommand();
Command transformCommand();
Command figureCommand();
Command reportCommand();
Command exportCommand();
Command modelsCommand();

} // namespace phaselab
