#pragma once

#include "core/study/study.h"

#include <filesystem>

namespace phaselab {

constexpr std::string_view openingModel = "rosenzweig-macarthur";

struct OpenedStudy {
    Study study;
    std::optional<Diagnostic> error; ///< In the model text, which the window opens all the same.
    bool fromLibrary = false;
};

/// Reads a file, or failing that the library's model of that name.
Expected<OpenedStudy> openStudy(const std::string& source);

} // namespace phaselab
