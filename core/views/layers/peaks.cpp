#include "core/views/layers/peaks.h"

#include "core/views/recorder.h"

#include <boost/math/tools/minima.hpp>

namespace phaselab {

std::optional<Point> peakOf(const Trajectory& orbit, const std::function<double(const State&)>& quantity) {
    const std::vector<State> samples = samplesOf(orbit);
    const auto top = std::ranges::max_element(samples, {}, quantity);
    if (top == samples.end())
        return std::nullopt;
    // The solver's error makes bumps on a level stretch.
    const double least = quantity(*top) - 1e-4 * std::abs(quantity(*top));
    if (quantity(samples.front()) >= least || quantity(samples.back()) >= least)
        return std::nullopt;
    const Range around{(top - 1)->back(), (top + 1)->back()};
    const auto depth = [&](double fraction) {
        State values = orbit.stateAt(around.at(fraction));
        values.push_back(around.at(fraction));
        return -quantity(values);
    };
    const auto [fraction, deepest] = boost::math::tools::brent_find_minima(depth, 0.0, 1.0, 24);
    return Point{around.at(fraction), -deepest};
}

} // namespace phaselab
