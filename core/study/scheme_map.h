#pragma once

#include "core/study/study.h"

namespace phaselab {

/// The schemes whose step has a formula.
inline constexpr std::array explicitSchemes{Method::Euler, Method::Heun, Method::Midpoint, Method::Rk4};

/// The text of the iterated map that the scheme makes of the study's model, with the step as its first parameter.
Expected<std::string> schemeAsMap(const Study& study, Method scheme, double step);

} // namespace phaselab
