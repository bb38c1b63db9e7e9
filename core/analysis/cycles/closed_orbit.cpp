#include "core/analysis/cycles/closed_orbit.h"
#include "core/base/mapped.h"
#include "core/numeric/bracket.h"

#include <cmath>

namespace phaselab {
namespace {

// As a fraction of the box: a smaller swing is rest.
constexpr double smallestSwing = 1e-6;

/// The plane through the orbit's end, across its motion there.
class Section {
public:
    Section(const Trajectory& orbit, const Box& box) : orbit_(orbit), end_(orbit.endState()), normal_(end_) {
        for (std::size_t i = 0; i < end_.size(); ++i)
            normal_[i] = (end_[i] - orbit.value(orbit.size() - 2, 0.5, i)) / (box[i].width() * box[i].width());
    }

    /// When the step from `node` passes through the plane in the same sense as at the end.
    [[nodiscard]] std::optional<double> crossing(std::size_t node) const {
        if (!(height(node, 0) < 0 && height(node + 1, 0) >= 0))
            return std::nullopt;
        const double part = rootIn({}, [&](double fraction) { return height(node, fraction); });
        return std::lerp(orbit_.time(node), orbit_.time(node + 1), part);
    }

private:
    [[nodiscard]] double height(std::size_t node, double fraction) const {
        double sum = 0;
        for (std::size_t i = 0; i < end_.size(); ++i)
            sum += normal_[i] * (orbit_.value(node, fraction, i) - end_[i]);
        return sum;
    }

    const Trajectory& orbit_;
    State end_;
    State normal_;
};

bool repeats(const State& earlier, const State& end, const Box& swing, const Box& box) {
    bool moves = false;
    for (std::size_t i = 0; i < end.size(); ++i) {
        const double rest = smallestSwing * box[i].width();
        // A population too rare to show may yet be invading.
        const bool invades =
            std::abs(end[i]) < rest && std::abs(end[i]) > 1.0001 * std::abs(earlier[i]) && !swing[i].contains(0);
        if (invades || std::abs(end[i] - earlier[i]) > closingTolerance * std::max(swing[i].width(), rest))
            return false;
        moves = moves || swing[i].width() > rest;
    }
    return moves;
}

/// By Simpson's rule on each step.
State meansSince(const Trajectory& orbit, double from) {
    State sums(orbit.dimension());
    for (std::size_t node = orbit.size() - 1; node-- > 0 && orbit.time(node + 1) > from;) {
        const double step = orbit.time(node + 1) - orbit.time(node);
        const Range part{orbit.time(node) < from ? (from - orbit.time(node)) / step : 0, 1};
        for (std::size_t i = 0; i < sums.size(); ++i)
            sums[i] += step * part.width() / 6 / (orbit.endTime() - from) *
                       (orbit.value(node, part.low, i) + 4 * orbit.value(node, part.middle(), i) +
                        orbit.value(node + 1, 0, i));
    }
    return sums;
}

} // namespace

std::optional<ClosedOrbit> closedEnd(const Trajectory& orbit, const Box& box) {
    if (orbit.size() < 8)
        return std::nullopt;
    const Section section(orbit, box);
    const State end = orbit.endState();
    Box swing = mapped(end, [](double value) { return Range{value, value}; });
    std::optional<double> period;
    for (std::size_t node = orbit.size() - 3; node-- > 0;) {
        for (std::size_t i = 0; i < end.size(); ++i)
            swing[i] = swing[i].including(orbit.value(node, 0, i));
        const auto time = section.crossing(node);
        if (!time || !repeats(orbit.stateAt(*time), end, swing, box))
            continue;
        const double elapsed = orbit.endTime() - *time;
        if (!period) {
            period = elapsed;
            continue;
        }
        // Near a chain of saddles the path repeats, but ever more slowly.
        if (std::abs(elapsed - 2 * *period) > 1e-6 * *period)
            break;
        State means = meansSince(orbit, orbit.endTime() - *period);
        for (std::size_t i = 0; i < means.size(); ++i)
            means[i] =
                std::abs(means[i]) < 10 * closingTolerance * std::max(swing[i].width(), smallestSwing * box[i].width())
                    ? 0
                    : means[i];
        return ClosedOrbit{*period, std::move(means)};
    }
    return std::nullopt;
}

std::optional<Range> lastTurn(const Trajectory& orbit, const State& floors, double tolerance) {
    constexpr int mostReturns = 9;
    if (orbit.size() < 8)
        return std::nullopt;
    const State end = orbit.endState();
    // Each variable is measured by its own late swing, and by more where that is slight.
    Box box;
    for (std::size_t i = 0; i < end.size(); ++i) {
        Range& late = box.emplace_back(Range{end[i], end[i] + 0.05 * std::max(std::abs(end[i]), floors[i])});
        for (std::size_t node = orbit.size() / 2; node < orbit.size(); ++node)
            late = late.including(orbit.value(node, 0, i));
    }
    const Section section(orbit, box);
    std::optional<Range> best;
    double swing = 0;
    int returns = 0;
    const auto distanceTo = [&](const State& state) {
        double distance = 0;
        for (std::size_t i = 0; i < end.size(); ++i)
            distance = std::hypot(distance, (state[i] - end[i]) / box[i].width());
        return distance;
    };
    for (std::size_t node = orbit.size() - 3; node-- > 0 && returns < mostReturns && tolerance > 1e-5;) {
        swing = std::max(swing, distanceTo(orbit.state(node)));
        if (const auto time = section.crossing(node)) {
            ++returns;
            if (const double gap = distanceTo(orbit.stateAt(*time)) / swing; gap < tolerance && swing > 1e-3) {
                best = {*time, orbit.endTime()};
                tolerance = gap / 20;
            }
        }
    }
    return best;
}

} // namespace phaselab
