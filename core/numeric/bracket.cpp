#include "core/numeric/bracket.h"

#include <boost/math/tools/roots.hpp>

namespace phaselab {
namespace {

auto narrowerThan(double width) {
    return [width](double low, double high) {
        return high - low <= std::max(width, std::numeric_limits<double>::epsilon() * std::abs(high));
    };
}

} // namespace

double rootIn(Range bracket, const std::function<double(double)>& function, double width) {
    const double atLow = function(bracket.low);
    const double atHigh = function(bracket.high);
    if (!(bracket.width() > 0 && ((atLow < 0 && atHigh > 0) || (atLow > 0 && atHigh < 0))))
        return std::abs(atHigh) < std::abs(atLow) ? bracket.high : bracket.low;
    std::uintmax_t steps = 110;
    const auto [low, high] = boost::math::tools::toms748_solve(function, bracket.low, bracket.high, atLow, atHigh,
                                                               narrowerThan(width), steps);
    return std::midpoint(low, high);
}

Range narrowed(Range bracket, const std::function<bool(double)>& holds, double width) {
    if (!(bracket.width() > 0))
        return bracket;
    const auto side = [&](double at) { return at == bracket.high || (at != bracket.low && holds(at)) ? 1.0 : -1.0; };
    std::uintmax_t halvings = 110;
    const auto [low, high] = boost::math::tools::bisect(side, bracket.low, bracket.high, narrowerThan(width), halvings);
    return {low, high};
}

} // namespace phaselab
