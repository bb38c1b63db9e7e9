#pragma once

#include "core/study/study.h"

// The .phaselab format, which docs/study-format.md describes.
namespace phaselab {

constexpr std::string_view studySuffix = ".phaselab";
constexpr std::string_view studyFormatName = "phaselab study";
constexpr int studyFormatVersion = 4;
constexpr std::size_t mostStudyBytes = 20'000'000;

std::string writeStudy(const Study& study);

/// A study whose model text has an error is read all the same, and is then stale.
Expected<Study> readStudy(std::string_view text);

} // namespace phaselab
