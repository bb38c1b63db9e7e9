#pragma once

#include "core/continuation/diagram.h"
#include "core/continuation/family.h"

#include <stop_token>

namespace phaselab {

/// Every branch of isolated equilibria of a family with one parameter, with its folds, branch points and Hopf points.
Diagram traceEquilibria(Family& family, const std::stop_token& stop = {});

/// Why the family may have branches that are not found, judging by one value of its parameters.
std::optional<Message> doubtAbout(const Family& family, const std::stop_token& stop = {});

} // namespace phaselab
