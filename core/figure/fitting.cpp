#include "core/figure/fitting.h"

#include "core/figure/ticks.h"

namespace phaselab {

void AxisFitter::add(double value) {
    const double position = logarithmic_ ? std::log10(value) : value;
    if (std::abs(position) < (logarithmic_ ? 300 : 1e100))
        held_ = held_ ? held_->including(position) : Range{position, position};
}

Range AxisFitter::range() const {
    constexpr double margin = 0.04;
    Range held = held_.value_or(Range());
    const double size = std::max(std::abs(held.low), std::abs(held.high));
    if (held.width() <= 1e-11 * size + 1e-100) {
        const double reach = size > 1e-100 && !logarithmic_ ? size / 2 : 1;
        held = {held.low - reach, held.high + reach};
    }
    const double step = roundStep(held.width() / 12);
    return Range{step * std::floor(held.low / step + 0.02), step * std::ceil(held.high / step - 0.02)}.padded(margin);
}

} // namespace phaselab
