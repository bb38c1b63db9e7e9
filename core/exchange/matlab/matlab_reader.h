#pragma once

#include "core/model/model.h"

namespace phaselab {

/// Reads the system of a MATLAB or Octave script: a function of (t, y) or an anonymous one, the values that it uses,
/// and the time and start of the solver's call. It runs nothing. Places are those of the script.
Expected<ModelPtr> readMatlab(std::string_view text);

/// Whether a text has a function header of MATLAB's.
bool looksLikeMatlab(std::string_view text);

} // namespace phaselab
