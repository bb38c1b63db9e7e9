#pragma once

#include "core/findings/analysis.h"

namespace phaselab {

/// In the order of the report.
const std::vector<Analysis>& analyses();

/// The analysis' sheet, or one of its excerpts. Throws a Refusal if the model does not meet its needs.
Sheet sheetOf(const Analysis& analysis, Analysis::Compose part, Scene& scene, const Query& query);

/// The same for the JSON of its command.
Json dataOf(const Analysis& analysis, Scene& scene, const Query& query);

/// Whether it fits the model, and is worth giving unasked.
bool isGiven(const Analysis& analysis, Scene& scene, Medium medium);

/// All that one page of the Findings panel says.
Sheet sheetOfPage(FindingsPage page, Scene& scene, double widest);

} // namespace phaselab
