#pragma once

#include "core/study/study.h"

namespace phaselab {

/// Fits the user's choices to a new text: what it now says overrules them, and those about names that are gone are
/// dropped.
void reconcile(Study& study, const Model& before, const Model& after);

} // namespace phaselab
