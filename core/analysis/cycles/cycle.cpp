#include "core/analysis/cycles/cycle.h"

namespace phaselab {

State Cycle::decoded(State stored) const {
    for (std::size_t i = 0; i < stored.size(); ++i)
        stored[i] = units[i] * decode(stored[i], encodings[i]);
    return stored;
}

Box Cycle::extent() const {
    Box box = loop.extent();
    for (std::size_t i = 0; i < box.size(); ++i) {
        const double end = units[i] * decode(box[i].low, encodings[i]);
        box[i] = Range{end, end}.including(units[i] * decode(box[i].high, encodings[i]));
    }
    return box;
}

Stability Cycle::stability() const {
    const double excess = multipliers.empty() ? 0 : std::abs(multipliers.front()) - 1;
    return excess < -1e-10 ? Stability::Stable : excess > 1e-10 ? Stability::Unstable : Stability::Undecided;
}

std::vector<State> Cycle::outline() const {
    std::vector<State> points;
    for (std::size_t k = 0; k <= loop.points(); ++k) {
        const auto stored = loop.point(0, k);
        points.push_back(decoded({stored.begin(), stored.end()}));
    }
    return points;
}

bool Cycle::isLike(const Cycle& other, double tolerance) const {
    // A variable that hardly moves still has the error of those that do.
    const double noise = 1e-7 * std::min(std::ranges::max(loop.roughExtent(), {}, &Range::width).width(), 1.0);
    const auto areAlike = [&, i = std::size_t{0}](Range a, Range b) mutable {
        const double floor = units[i] * (encodings[i] == Encoding::Plain ? noise : 1e-12);
        ++i;
        return std::abs(a.low - b.low) + std::abs(a.high - b.high) <=
               tolerance * (a.width() + b.width()) + 1e-9 * std::abs(a.high) + floor;
    };
    return std::abs(period() - other.period()) <= tolerance * period() &&
           std::ranges::equal(extent(), other.extent(), areAlike);
}

} // namespace phaselab
