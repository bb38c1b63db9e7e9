#pragma once

#include "core/model/model.h"

namespace phaselab {

Range boundsOf(const Model& model, const Control& control, const ParameterValues& values);

/// Reads the controls and the objective into a model whose names are all built. Throws a Refusal.
void readControlProblem(Model& model, const syntax::Text& text);

} // namespace phaselab
