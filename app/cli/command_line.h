#pragma once

#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

namespace phaselab {

enum class ExitCode { Answered = 0, Stopped = 1, BadInput = 2 };

struct Console {
    std::ostream& out;
    std::ostream& messages;
};

struct CommandOutcome {
    ExitCode code = ExitCode::Answered;
    /// Present if the words ask for the window: the file to open in it, or nothing.
    std::optional<std::string> window;
};

/// Runs the command that the words, without the program's name, ask for.
CommandOutcome runCommandLine(std::vector<std::string> words, Console console);

} // namespace phaselab
