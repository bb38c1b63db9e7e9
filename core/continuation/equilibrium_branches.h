#pragma once

#include "core/continuation/diagram.h"

#include <stop_token>

namespace phaselab {

/// Every branch of isolated equilibria of a family with one parameter, with its folds, branch points and Hopf points.
Diagram traceEquilibria(Family& family, const std::stop_token& stop = {});

} // namespace phaselab
