#pragma once

#include "core/figure/panel.h"

namespace phaselab {

// In ems of the panel's font.
constexpr double smallText = 0.9;
constexpr double lineHeight = 1.3;

/// Legend entries arranged round the origin, which is the block's upper left corner.
class LegendBlock {
public:
    enum class Flow { Rows, CentredRows, Column };

    /// Entries for which `room` has no height left give way to an ellipsis.
    LegendBlock(const std::vector<LegendEntry>& entries, Flow flow, Point room, double em);

    [[nodiscard]] Point size() const { return size_; }
    void addTo(std::vector<Item>& items, Point corner) const;

private:
    struct Placed {
        LegendEntry entry;
        Point at;
        double keyWidth = 0;
    };

    void endRow(std::size_t first, double spare);

    double em_;
    Point size_;
    std::vector<Placed> placed_;
};

} // namespace phaselab
