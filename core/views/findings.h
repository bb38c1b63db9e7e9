#pragma once

#include "core/analysis/equilibria.h"

namespace phaselab {

/// How many equilibria there are, and how sure that is.
Message headline(const Model& model, const Equilibria& equilibria);

/// "a curve of equilibria from (0, 1) to (1, 0)"
Message describe(const Continuum& continuum);

/// "S in [0, 7], T in [0, 5]"
std::string boxText(const Model& model, const Box& box);

/// "0.0625 ± 0.428i, -1", with each conjugate pair once.
std::string eigenvaluesText(const std::vector<Complex>& eigenvalues, int digits);

/// Why equations that contain t have no equilibria.
Message whyNoEquilibria();

} // namespace phaselab
