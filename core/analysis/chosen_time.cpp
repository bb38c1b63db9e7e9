#include "core/analysis/chosen_time.h"

#include <algorithm>
#include <cmath>

namespace phaselab {
namespace {

double timeToCover(const Trajectory& orbit, std::size_t variable, double width) {
    Range held{orbit.value(0, 0, variable), orbit.value(0, 0, variable)};
    std::size_t node = 0;
    for (; node + 1 < orbit.size() && held.width() < width; ++node)
        held = held.including(orbit.value(node + 1, 0, variable));
    return orbit.time(node) - orbit.time(0);
}

/// Until the variable has gone from one side of the band to the other so many times. 0 if it never has.
double timeToSwing(const Trajectory& orbit, std::size_t variable, Range band, int crossings) {
    int side = 0;
    for (std::size_t node = 0; node < orbit.size(); ++node) {
        const double value = orbit.value(node, 0, variable);
        const int present = value > band.high ? 1 : value < band.low ? -1 : side;
        if (side != 0 && present != side && --crossings == 0)
            return orbit.time(node) - orbit.time(0);
        side = present;
    }
    return 0;
}

} // namespace

double timeToShow(const Trajectory& orbit) {
    constexpr double mostOfRange = 0.85;
    constexpr double roomAfter = 1.4;
    constexpr int crossings = 8;
    const double whole = orbit.endTime() - orbit.time(0);
    std::size_t late = 0;
    while (orbit.time(late) < orbit.time(0) + whole / 2)
        ++late;
    double needed = 0;
    for (std::size_t i = 0; i < orbit.dimension(); ++i) {
        const Range all = orbit.valuesFrom(0, i);
        // Less than this may be the solver's error.
        if (!(all.width() > 1e-3 * std::max(std::abs(all.low), std::abs(all.high))))
            continue;
        const double covered = timeToCover(orbit, i, mostOfRange * all.width());
        if (covered > whole / 2)
            continue;
        needed = std::max(needed, roomAfter * covered);
        if (const Range swing = orbit.valuesFrom(late, i); swing.width() > all.width() / 4)
            needed = std::max(needed, timeToSwing(orbit, i, swing.padded(-0.4), crossings));
    }
    return needed;
}

} // namespace phaselab
