#pragma once

#include "core/study/study.h"

namespace phaselab {

constexpr std::string_view openingModel = "rosenzweig-macarthur";

struct OpenedStudy {
    Study study;
    std::optional<Diagnostic> error; ///< In the model text, which the window opens all the same.
    bool fromLibrary = false;
};

/// Reads a study, a model text or the study inside a figure from a file, or failing that the library's study of that
/// name.
Expected<OpenedStudy> openStudy(const std::string& source);

struct LibraryEntry {
    std::string name;
    Study study;
};

/// The studies that come with the program, by number of variables and then by title.
std::vector<LibraryEntry> library();

} // namespace phaselab
