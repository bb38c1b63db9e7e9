#pragma once

#include "core/base/mapped.h"

#include <cmath>
#include <numeric>

namespace phaselab {

/// Complex entries are not conjugated.
template <class Entry>
Entry dot(const std::vector<Entry>& a, const std::vector<Entry>& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), Entry());
}

inline double euclideanLength(const std::vector<double>& vector) {
    return std::sqrt(dot(vector, vector));
}

inline std::vector<double> normalised(const std::vector<double>& vector) {
    return mapped(vector, [length = euclideanLength(vector)](double part) { return part / length; });
}

} // namespace phaselab
