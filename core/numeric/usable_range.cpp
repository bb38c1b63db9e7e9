#include "core/numeric/usable_range.h"

#include <cmath>

namespace phaselab {

std::optional<Message> faultOf(Range range) {
    constexpr double largest = 1e100;
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    if (!(range.low < range.high))
        return message("the range from %1 to %2 is empty: its first end must be the smaller", range.low, range.high);
    if (size > largest)
        return message("a range must stay within ±%1", largest);
    if (range.width() < std::max(1e-12 * size, 1 / largest))
        return message("this range is too narrow to compute in");
    return std::nullopt;
}

} // namespace phaselab
