#pragma once

#include "core/numeric/range.h"
#include <cmath>

namespace phaselab {

/// Points that fill the box evenly, however many are taken (an additive recurrence).
inline State spreadPoint(const Box& box, std::size_t number) {
    // The root of x^(d+1) = x + 1, which is the golden ratio for d = 1.
    double ratio = 2;
    for (int iteration = 0; iteration < 30; ++iteration)
        ratio = std::pow(1 + ratio, 1 / static_cast<double>(box.size() + 1));
    State point;
    double step = 1;
    for (const Range range : box) {
        step /= ratio;
        point.push_back(range.at(std::fmod(0.5 + static_cast<double>(number + 1) * step, 1)));
    }
    return point;
}

} // namespace phaselab
