#pragma once

#include "core/numeric/range.h"
#include <cmath>

namespace phaselab {

/// What counts as a length of 1 along each unknown. It is the box's width where that suits the unknown's size, and
/// else follows that size, so that a box of many decades is measured in logarithms.
struct Scales {
    Box box;
    State floors; ///< Below these sizes the scales shrink no further. Without them they are the box's widths.

    [[nodiscard]] double at(std::size_t i, double value) const {
        constexpr double reach = 4;
        const double linear = box[i].width() + reach * std::abs(value - box[i].clamped(value));
        return floors.empty() ? linear : std::min(linear, reach * (std::abs(value) + floors[i]));
    }

    [[nodiscard]] State at(std::span<const double> point) const {
        State scales(point.size());
        for (std::size_t i = 0; i < point.size(); ++i)
            scales[i] = at(i, point[i]);
        return scales;
    }

    /// The scale on the way from one value to another.
    [[nodiscard]] double between(std::size_t i, double a, double b) const { return at(i, std::midpoint(a, b)); }

    [[nodiscard]] double distance(std::span<const double> a, std::span<const double> b) const {
        double sum = 0;
        for (std::size_t i = 0; i < a.size(); ++i) {
            const double part = (a[i] - b[i]) / between(i, a[i], b[i]);
            sum += part * part;
        }
        return std::sqrt(sum);
    }

    /// Those of some of the unknowns.
    [[nodiscard]] Scales of(std::span<const std::size_t> unknowns) const {
        Scales some;
        for (const std::size_t i : unknowns) {
            some.box.push_back(box[i]);
            if (!floors.empty())
                some.floors.push_back(floors[i]);
        }
        return some;
    }
};

/// The values at those places among `size`, with 0 at the others.
template <class Number>
std::vector<Number> embedded(const std::vector<Number>& values, std::span<const std::size_t> places, std::size_t size) {
    std::vector<Number> whole(size);
    for (std::size_t k = 0; k < places.size(); ++k)
        whole[places[k]] = values[k];
    return whole;
}

} // namespace phaselab
