#pragma once

#include "core/study/study.h"

#include <iosfwd>

namespace phaselab {

enum class ExitCode { Answered = 0, Stopped = 1, BadInput = 2 };

struct Console {
    std::ostream& out;
    std::ostream& messages;
};

/// The command line's words, sorted but not yet understood.
struct Invocation {
    using Word = std::optional<std::string>;

    std::string file;
    Word preset;
    std::vector<std::string> settings;
    std::vector<std::string> ranges;
    bool json = false;

    std::vector<std::string> init;
    Word starts;
    Word time;
    Word method;
    Word step;
    Word relativeTolerance;
    Word absoluteTolerance;
    Word every;
    bool finalOnly = false;

    std::vector<std::string> varied;
    std::string grid = "256";
    Word axes;
    Word view;
    std::string width = "120mm";
    std::string height = "90mm";
    std::string dotsPerInch = "300";
    std::string output;
};

/// Ends a command with ExitCode::BadInput. The text names the place and the cause.
struct BadInput : std::runtime_error {
    BadInput(std::string_view source, const Diagnostic& diagnostic) : std::runtime_error(toText(diagnostic, source)) {}
    BadInput(std::string_view source, Message cause) : BadInput(source, Diagnostic{std::move(cause)}) {}
};

template <class T>
T orBadInput(Expected<T> outcome, std::string_view source) {
    if (!outcome)
        throw BadInput(source, outcome.error());
    if constexpr (!std::is_void_v<T>)
        return std::move(*outcome);
}

// All of these throw BadInput.

/// The file's study, with --preset, --set, --range, --time, --init, --view, --step and --axes applied.
Study studyFor(const Invocation& invocation);

/// The same, for a command that needs equations without t.
Study autonomousStudyFor(const Invocation& invocation);

double numberIn(const std::string& word, std::string_view option);
double positiveNumberIn(const std::string& word, std::string_view option);

} // namespace phaselab
