#pragma once

#include "core/base/mapped.h"
#include "core/numeric/interval.h"
#include "core/numeric/range.h"

namespace phaselab {

/// A range with exact ends, which are equal on a face of a box.
struct ExactRange {
    Rational low;
    Rational high;
    bool leavesOutLow = false; ///< Only if that is 0.

    [[nodiscard]] bool contains(const Rational& value) const {
        return (leavesOutLow ? low < value : low <= value) && value <= high;
    }
};

using Region = std::vector<ExactRange>;

/// One end of one variable's range.
struct Face {
    std::size_t variable = 0;
    bool isUpper = false;

    [[nodiscard]] const Rational& valueIn(const Region& region) const {
        return isUpper ? region[variable].high : region[variable].low;
    }
    [[nodiscard]] Region of(Region region) const {
        region[variable] = {valueIn(region), valueIn(region)};
        return region;
    }
    auto operator<=>(const Face&) const = default;
};

inline std::vector<Face> facesOf(const Region& region) {
    std::vector<Face> faces(2 * region.size());
    for (std::size_t k = 0; k < faces.size(); ++k)
        faces[k] = {k / 2, k % 2 == 1};
    return faces;
}

inline IntervalBox enclosureOf(const Region& region) {
    return mapped(region, [](const ExactRange& side) {
        return hull(Interval::enclosing(side.low), Interval::enclosing(side.high));
    });
}

inline Box boxOf(const Region& region) {
    return mapped(region, [](const ExactRange& side) {
        return Range{nearestDouble(side.low), nearestDouble(side.high)};
    });
}

} // namespace phaselab
