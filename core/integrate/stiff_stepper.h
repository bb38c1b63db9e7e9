#pragma once

#include "core/integrate/stepper.h"

#include <memory>

namespace phaselab {

/// CVODE's backward differentiation formulas, with the exact Jacobian unless the orbit slides.
std::unique_ptr<Stepper> newStiffStepper(Field& field, double relativeTolerance);

} // namespace phaselab
