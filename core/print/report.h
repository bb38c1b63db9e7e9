#pragma once

#include "core/figure/math_text.h"
#include "core/study/scene.h"

namespace phaselab {

enum class ReportForm {
    Document,
    Fragment, ///< To \input where amsmath and TikZ are loaded.
};

/// The analysis as LaTeX, in one file with its figures. `program` is the name and version to credit.
Expected<std::string> reportOf(Scene& scene, ReportForm form, std::string_view program);

/// A float round a picture or the command that includes it. `label` must be safe for LaTeX; it may be empty.
std::string figureEnvironment(const std::string& picture, const MathText& caption, const std::string& label);

} // namespace phaselab
