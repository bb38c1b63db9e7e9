#pragma once

#include "core/base/diagnostic.h"

// The study that travels inside an exported figure. It is only ever read as data.
namespace phaselab {

constexpr std::string_view carriedFileName = "study.phaselab"; ///< Of a PDF's attachment.
constexpr std::string_view carriedKey = "phaselab";            ///< Of a PNG's text chunk.
constexpr std::string_view carriedNamespace = "urn:phaselab";  ///< Of an SVG's element.

/// In Base64, which no editor of images or XML will reflow or recode.
std::string packedStudy(const std::string& text);

/// Whether the file begins as a PDF, a PNG or XML does.
bool isFigureFile(const std::string& path);

/// The text of the study, or why there is none.
Expected<std::string> studyCarriedBy(const std::string& path);

} // namespace phaselab
