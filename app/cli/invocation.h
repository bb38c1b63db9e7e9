#pragma once

#include "core/study/option_words.h"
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
    OptionWords words;                ///< Of --vary, --init and the options of analyses.
    bool drawsViews = false;          ///< Then --vary also opens a diagram or a map.
    std::ostream* warnings = nullptr; ///< For those about an imported file.

    Word starts;
    Word time;
    Word method;
    Word step;
    Word relativeTolerance;
    Word absoluteTolerance;
    Word every;
    bool finalOnly = false;

    Word axes;
    Word view;
    PrintOptions print;

    Word substitution;
    bool latex = false;
};

void printWarnings(const std::vector<Diagnostic>& warnings, std::string_view source, std::ostream& out);

// All of these throw BadInput.

/// Without --force, refuses to write over the input, or over a file that is not phaselab's own export.
void guardOutput(const Invocation& invocation, const std::string& file);

/// The file's study, with --preset, --set, --range, --time, --init, --view, --step and --axes applied.
Study studyFor(const Invocation& invocation);

} // namespace phaselab
