#pragma once

#include "core/expr/graph.h"
#include "core/numeric/range.h"

namespace phaselab {

/// An end such as π. It lies between `inner` and the rational that stands for it in the range.
struct IrrationalEnd {
    Node value{};
    Rational inner;
};

/// A range with exact ends, which are equal on a face of a box.
struct ExactRange {
    Rational low;
    Rational high;
    bool leavesOutLow = false; ///< Only if that is 0.

    std::optional<IrrationalEnd> trueLow;
    std::optional<IrrationalEnd> trueHigh;

    [[nodiscard]] const Rational& innerLow() const { return trueLow ? trueLow->inner : low; }
    [[nodiscard]] const Rational& innerHigh() const { return trueHigh ? trueHigh->inner : high; }
    /// For certain.
    [[nodiscard]] bool contains(const Rational& value) const {
        return (leavesOutLow ? innerLow() < value : innerLow() <= value) && value <= innerHigh();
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
    [[nodiscard]] const std::optional<IrrationalEnd>& trueEndIn(const Region& region) const {
        return isUpper ? region[variable].trueHigh : region[variable].trueLow;
    }
    /// `graph` is the one that the region's ends were made in.
    Node nodeIn(const Region& region, Graph& graph) const {
        const std::optional<IrrationalEnd>& end = trueEndIn(region);
        return end ? end->value : graph.constant(valueIn(region));
    }
    [[nodiscard]] Interval enclosureIn(const Region& region) const {
        const std::optional<IrrationalEnd>& end = trueEndIn(region);
        const Interval outer = Interval::enclosing(valueIn(region));
        return end ? hull(outer, Interval::enclosing(end->inner)) : outer;
    }
    [[nodiscard]] Region of(Region region) const {
        region[variable] = {valueIn(region), valueIn(region), false, trueEndIn(region), trueEndIn(region)};
        return region;
    }
    void moveTo(const Rational& value, Region& region) const {
        (isUpper ? region[variable].high : region[variable].low) = value;
        (isUpper ? region[variable].trueHigh : region[variable].trueLow).reset();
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
    IntervalBox box(region.size());
    for (std::size_t i = 0; i < box.size(); ++i)
        box[i] = hull(Face{i, false}.enclosureIn(region), Face{i, true}.enclosureIn(region));
    return box;
}

/// It holds the whole region, which the nearest doubles may not.
inline Box boxAround(const Region& region) {
    return mapped(enclosureOf(region), [](Interval side) { return Range{side.low, side.high}; });
}

inline Box boxOf(const Region& region) {
    return mapped(region, [](const ExactRange& side) {
        return Range{nearestDouble(side.low), nearestDouble(side.high)};
    });
}

} // namespace phaselab
