#pragma once

#include "core/study/study.h"

#include <iosfwd>

namespace phaselab {

enum class ExitCode { Answered = 0, Stopped = 1, BadInput = 2 };

struct Console {
    std::ostream& out;
    std::ostream& messages;
};

using Word = std::optional<std::string>;

/// The options of figures and reports. What is left out stays as the study has it.
struct PrintOptions {
    std::optional<bool> decimalComma;
    std::string output;
    Word width;
    Word height;
    Word dotsPerInch;
    Word fontSize;
    Word language;
    Word title;
    Word legend;
    Word panels;
    Word columns;
    Word sweep;
    Word frames;
    Word framesPerSecond;
    std::optional<bool> blackAndWhite;
    std::optional<bool> carriesStudy;
    bool printsCaption = false;
    bool fragment = false;
    bool force = false; ///< The output may replace any file.
};

/// The command line's words, sorted but not yet understood.
struct Invocation {
    std::string file;
    Word preset;
    std::vector<std::string> settings;
    std::vector<std::string> ranges;
    Word domain;
    bool json = false;
    std::ostream* warnings = nullptr; ///< For those about an imported file.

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
    PrintOptions print;

    Word solvedFor;
    std::vector<std::string> checks;
    std::vector<Claim> claims;
    Word at;
    Word substitution;
    bool overPresets = false;
    bool latex = false;
};

/// Ends a command with ExitCode::BadInput. The text names the place and the cause.
/// Its text is in the system's language.
struct BadInput : std::runtime_error {
    BadInput(std::string_view source, const Diagnostic& diagnostic);
    BadInput(std::string_view source, Message cause) : BadInput(source, Diagnostic{std::move(cause)}) {}
};

template <class T>
T orBadInput(Expected<T> outcome, std::string_view source) {
    if (!outcome)
        throw BadInput(source, outcome.error());
    if constexpr (!std::is_void_v<T>)
        return std::move(*outcome);
}

/// How an error names an option and its word.
std::string placeOf(std::string_view option, std::string_view word);

void printWarnings(const std::vector<Diagnostic>& warnings, std::string_view source, std::ostream& out);

// All of these throw BadInput.

/// Without --force, refuses to write over the input, or over a file that is not phaselab's own export.
void guardOutput(const Invocation& invocation, const std::string& file);

/// The file's study, with --preset, --set, --range, --time, --init, --view, --step and --axes applied.
Study studyFor(const Invocation& invocation);

/// The same, for a command that needs equations without t.
Study autonomousStudyFor(const Invocation& invocation);

const Parameter& parameterIn(const Model& model, const std::string& name, const std::string& place);
/// "x=1,y=2"
Coordinates coordinatesIn(const Model& model, const std::string& word, const std::string& place);
/// "LOW:HIGH", for the variable or parameter of that name.
Range rangeIn(const std::string& name, const std::string& value, const std::string& place);
double numberIn(const std::string& word, std::string_view option);
double positiveNumberIn(const std::string& word, std::string_view option);

} // namespace phaselab
