#pragma once

#include "core/findings/analysis.h"

// The cycles of a map or a forced model.
namespace phaselab {

inline const Option periodOption{"--period", "N", "Of a map or a forced model: seek all orbits of up to N periods"};

Sheet periodicTable(Scene& scene, const Query& query);
Sheet periodicSheet(Scene& scene, const Query& query);
Json periodicData(Scene& scene, const Query& query);

} // namespace phaselab
