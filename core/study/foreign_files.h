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

/// Whether the suffix, in lower case, is that of another program's files, be they read or not.
bool isForeignSuffix(std::string_view suffix);

/// For a suffix that is not read, says whose it is.
Expected<void> checkIsRead(std::string_view suffix);

Expected<ImportedStudy> importedStudy(std::string_view text, std::string_view suffix);

/// For model text that was refused: if it is XPPAUT's or a script, a fix that translates it, or what stops that.
/// A LaTeX document gets a fix for each of its systems.
std::optional<Diagnostic> explainForeignText(std::string_view text);

/// The model at the present values, from the start in focus, in the format of the suffix: .model, .ode or .py.
Expected<std::string> exportedModel(Scene& scene, std::string_view suffix);

} // namespace phaselab
