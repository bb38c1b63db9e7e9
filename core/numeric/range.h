#pragma once

#include <algorithm>
#include <numeric>
#include <span>
#include <vector>

namespace phaselab {

/// A closed stretch of the real line, as a user gives it. Arithmetic that must enclose uses Interval.
struct Range {
    double low = 0;
    double high = 1;

    [[nodiscard]] double width() const { return high - low; }
    [[nodiscard]] double middle() const { return std::midpoint(low, high); }
    [[nodiscard]] double at(double fraction) const { return low + fraction * width(); }
    [[nodiscard]] double fractionOf(double value) const { return (value - low) / width(); }
    [[nodiscard]] bool contains(double value) const { return value >= low && value <= high; }
    [[nodiscard]] double clamped(double value) const { return std::clamp(value, low, high); }
    /// Wider on each side by that fraction of the width.
    [[nodiscard]] Range padded(double fraction) const { return {at(-fraction), at(1 + fraction)}; }
    [[nodiscard]] Range including(double value) const { return {std::min(low, value), std::max(high, value)}; }

    bool operator==(const Range&) const = default;
};

/// One value for each variable.
using State = std::vector<double>;

/// One range for each variable.
using Box = std::vector<Range>;

inline bool contains(const Box& box, std::span<const double> state) {
    for (std::size_t i = 0; i < box.size(); ++i)
        if (!box[i].contains(state[i]))
            return false;
    return true;
}

} // namespace phaselab
