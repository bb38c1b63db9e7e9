#pragma once

#include "core/study/scene.h"

namespace phaselab {

constexpr std::string_view openingModel = "rosenzweig-macarthur";

struct OpenedStudy {
    Study study;
    std::optional<Diagnostic> error; ///< In the model text, which the window opens all the same.
    bool fromLibrary = false;
    bool isImported = false;
    std::vector<Diagnostic> warnings;
};

/// Reads a study, a model text, another program's model or the study inside a figure from a file, or failing that
/// the library's study of that name.
Expected<OpenedStudy> openStudy(const std::string& source);

bool isInLibrary(const std::string& source);

/// Puts the title, explanation, meanings and names of presets of a library's study into that language.
void translateNotes(Study& study, Language language);

/// Writes the model in the format of the path's suffix.
Expected<void> exportModel(Scene& scene, const std::string& path);

struct LibraryEntry {
    std::string name;
    Study study;
};

/// The studies that come with the program, by number of variables and then by title.
std::vector<LibraryEntry> library(Language language = Language::English);

} // namespace phaselab
