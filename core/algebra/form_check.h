#pragma once

#include "core/algebra/closed_forms.h"

namespace phaselab {

/// Reads every formula back from its printed form, and tries it against the model's own rates, Jacobian and
/// eigenvalues in floating point. What disagrees is taken out, and the forms say so.
void keepWhatAgrees(const Model& model, ClosedForms& forms, const ParameterValues& usual = {});

} // namespace phaselab
