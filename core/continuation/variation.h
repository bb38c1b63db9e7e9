#pragma once
#include "core/dynamics/flow.h"

namespace phaselab {

/// A parameter that varies, and over what.
struct Varied {
    std::string key;
    Range span;

    bool operator==(const Varied&) const = default;
};

/// A model, the parameters that vary, and where to look.
struct Variation {
    ModelPtr model;
    ParameterValues values; ///< Without those that vary.
    std::vector<Varied> varied;
    Box box; ///< A side that no range closes is infinite.
    bool populations = false;
    std::vector<State> starts; ///< The first gives any conserved totals their values.
    int effort = 1;            ///< How far branches of cycles are followed.
    Box usual; ///< For a map or a forced model: the size of the variables, and where orbits are first sought.

    bool operator==(const Variation&) const = default;
};

/// The model's rates with the varied parameters as inputs after the variables.
Flow withFreeParameters(const Model& model, const ParameterValues& values, const std::vector<Varied>& varied);

} // namespace phaselab
