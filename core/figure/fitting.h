#pragma once

#include "core/numeric/range.h"

#include <optional>

namespace phaselab {

/// Gathers values, and gives an axis range that holds them. Its ends are round, so that during a drag it moves seldom.
class AxisFitter {
public:
    explicit AxisFitter(bool logarithmic = false) : logarithmic_(logarithmic) {}

    /// A value that the axis cannot show is ignored.
    void add(double value);
    /// In the axis's coordinates, with a margin.
    [[nodiscard]] Range range() const;

private:
    bool logarithmic_;
    std::optional<Range> held_;
};

} // namespace phaselab
