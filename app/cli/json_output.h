#pragma once

#include "core/model/model.h"

#include <nlohmann/json.hpp>

namespace phaselab {

using Json = nlohmann::ordered_json;

inline std::vector<std::string> variableNames(const Model& model) {
    std::vector<std::string> names(model.dimension());
    std::ranges::transform(model.variables, names.begin(), &Variable::name);
    return names;
}

/// [[low, high], …]
inline Json toJson(const Box& box) {
    Json ranges = Json::array();
    for (const Range range : box)
        ranges.push_back({range.low, range.high});
    return ranges;
}

} // namespace phaselab
