#pragma once

#include "core/study/scene.h"

// Studies from, and to, the files of other programs.
namespace phaselab {

struct ImportedStudy {
    Study study;
    std::vector<Diagnostic> warnings;
};

/// With the file's sets as presets, and its opening view.
Expected<ImportedStudy> studyOfOde(std::string_view text);

Expected<ImportedStudy> studyOfMatlab(std::string_view text);

/// For model text that was refused: if it is XPPAUT's or MATLAB's, a fix that translates it, or what stops that.
std::optional<Diagnostic> explainForeignText(std::string_view text);

/// The model at the present values, from the start in focus, in the format of the suffix: .model, .ode or .py.
Expected<std::string> exportedModel(Scene& scene, std::string_view suffix);

} // namespace phaselab
