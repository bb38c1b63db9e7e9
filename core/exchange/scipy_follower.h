#pragma once

#include "core/language/method.h"

#include <string>

// The parts of an exported script that do not depend on the model. They use its constants and its function evaluate.
namespace phaselab {

/// The function steps, by one of SciPy's adaptive solvers.
std::string adaptiveSteps();

/// The function steps, by a fixed-step scheme.
std::string fixedSteps(Method scheme);

/// The functions follow and main.
std::string orbitPrinter(bool hasEvents);

} // namespace phaselab
