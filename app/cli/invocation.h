#pragma once

#include "core/study/option_words.h"
#include "core/study/study.h"

#include <iosfwd>

namespace phaselab {

// The options that several commands share.
inline const Option presetOption{"--preset", "NAME", "Begin from one of the study's presets"};
inline const Option setOption{"--set", "K=4", "Give a parameter another value", true};
inline const Option rangeOption{"--range", "S=0.5:3", "Give a variable another range", true};
inline const Option domainOption{"--domain", "orthant|space",
                                 "Whether negative values have a meaning; left out, the equations tell"};
inline const Option jsonOption{"--json", "", "Print JSON"};
inline const Option latexOption{"--latex", "", "Print LaTeX", false, "--json"};
inline const Option stepOption{"--step", "H", "The step of the fixed-step schemes"};
inline const Option showOption{"--show", "KEY[=VALUE]", "A setting of the view, such as basins, field=no or of=peak(I)",
                               true};
inline const Option axesOption{"--axes", "x,y", "The variables along the axes"};
inline const Option viewOption{"--view", "NAME", "The view; several, with commas, make panels"};
inline const Option outputOption{"-o,--output", "FILE", "The file to write; its suffix chooses the format"};
inline const Option forceOption{"--force", "", "Replace the input, or a file that phaselab did not write"};

/// The command line's words, sorted but not yet understood.
struct Invocation : OptionWords {
    std::string file;
    std::ostream* warnings = nullptr; ///< For those about an imported file.
    bool drawsViews = false;          ///< Then --vary also opens a diagram or a map.
    std::string panelsAlong; ///< A parameter's name. For it, --vary gives the span in which to seek the panels' values.

    [[nodiscard]] std::string output() const { return last(outputOption).value_or(""); }
};

void printWarnings(const std::vector<Diagnostic>& warnings, std::string_view source, std::ostream& out);

// Both throw BadInput.

/// Without --force, refuses to write over the input, or over a file that is not phaselab's own export.
void guardOutput(const Invocation& invocation, const std::string& file);

/// The file's study, with the shared options applied.
Study studyFor(const Invocation& invocation);

} // namespace phaselab
