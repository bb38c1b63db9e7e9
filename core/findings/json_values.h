#pragma once

#include "core/model/model.h"

#include <complex>
#include <nlohmann/json.hpp>
#include <ostream>

namespace phaselab {

using Json = nlohmann::ordered_json;

/// Bytes that are not UTF-8, as a file name may hold, are replaced.
inline void printJson(const Json& answer, std::ostream& out) {
    out << answer.dump(-1, ' ', false, Json::error_handler_t::replace) << '\n';
}

inline std::vector<std::string> variableNames(const Model& model) {
    std::vector<std::string> names(model.dimension());
    std::ranges::transform(model.variables, names.begin(), &Variable::name);
    return names;
}

template <class Value>
Json orNull(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

/// [[low, high], …]
inline Json toJson(const Box& box) {
    Json ranges = Json::array();
    for (const Range range : box)
        ranges.push_back({range.low, range.high});
    return ranges;
}

/// [[re, im], …]
inline Json toJson(const std::vector<std::complex<double>>& values) {
    Json pairs = Json::array();
    for (const std::complex<double> value : values)
        pairs.push_back({value.real() + 0.0, value.imag() + 0.0});
    return pairs;
}

/// One end of each range.
inline State endsOf(const Box& box, double Range::*end) {
    State ends(box.size());
    std::ranges::transform(box, ends.begin(), end);
    return ends;
}

} // namespace phaselab
