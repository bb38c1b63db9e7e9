#include "core/numeric/special_functions.h"

#include <boost/math/special_functions/polygamma.hpp>

namespace phaselab {
namespace {

// The libraries' recurrences take time in proportion to the order.
bool isUsable(double order) {
    return std::abs(order) <= 1000;
}

} // namespace

double besselJ(double order, double x) {
    return isUsable(order) ? jn(static_cast<int>(std::floor(order)), x) : notANumber;
}

double besselY(double order, double x) {
    return isUsable(order) ? yn(static_cast<int>(std::floor(order)), x) : notANumber;
}

double besselI(double order, double x) {
    constexpr double overflows = 700;
    order = std::floor(order);
    if (!isUsable(order) || !(std::abs(x) < overflows))
        return notANumber;
    const double size = std::cyl_bessel_i(std::abs(order), std::abs(x));
    return x < 0 && std::fmod(order, 2) != 0 ? -size : size;
}

double logGammaDerivative(double order, double x) {
    using namespace boost::math::policies;
    using Quiet = policy<domain_error<ignore_error>, pole_error<ignore_error>, overflow_error<ignore_error>,
                         evaluation_error<ignore_error>>;
    int ignoredSign = 0;
    order = std::floor(order);
    if (order == 0)
        return lgamma_r(x, &ignoredSign);
    if (!isUsable(x > 0 ? 0 : x) || !isUsable(order) || order < 0)
        return notANumber;
    return boost::math::polygamma(static_cast<int>(order) - 1, x, Quiet());
}

} // namespace phaselab
